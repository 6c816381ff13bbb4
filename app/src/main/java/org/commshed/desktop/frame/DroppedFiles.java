package org.commshed.desktop.frame;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;

/** Hands the files that are dropped on the window to the features that take them. */
public final class DroppedFiles {
    /** What a file may be, in the order in which that is tried. */
    public enum Kind {
        PROJECT,
        LOG,
        ANTENNA,
        CELL_LIST,
        LAYER
    }

    private record Taker(Predicate<Path> accepts, Consumer<List<Path>> take) {}

    private final Map<Kind, Taker> takers = new EnumMap<>(Kind.class);

    DroppedFiles() {}

    /** Says which files are of a kind, and what becomes of them. */
    public void add(Kind kind, Predicate<Path> accepts, Consumer<List<Path>> take) {
        takers.put(kind, new Taker(accepts, take));
    }

    /** Gives each file to the first taker that accepts it. */
    public void take(List<Path> paths) {
        List<Path> left = new ArrayList<>(paths);
        for (Taker taker : takers.values()) {
            List<Path> taken = left.stream().filter(taker.accepts()).toList();
            left.removeAll(taken);
            if (!taken.isEmpty()) {
                taker.take().accept(taken);
            }
        }
    }

    void receiveOn(Node target) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> take(dropped));
        });
    }
}
