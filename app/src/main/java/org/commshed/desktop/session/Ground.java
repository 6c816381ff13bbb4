package org.commshed.desktop.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/** The project's layers, opened in the background and kept until they change. */
public final class Ground {
    private final Document document;
    private final Tasks tasks;
    private final ReadOnlyObjectWrapper<Opened> opened =
            new ReadOnlyObjectWrapper<>(new Opened(List.of(), Geodata.of(Terrain.NONE), Map.of()));
    private List<Layer> wanted = List.of();
    private @Nullable Job job;

    /**
     * Layers and what came of opening them.
     *
     * @param problems why each of the files that could not be read could not
     */
    public record Opened(List<Layer> layers, Geodata geodata, Map<Path, String> problems) {}

    public Ground(Document document, Tasks tasks) {
        this.document = document;
        this.tasks = tasks;
        document.onChange(() -> {
            if (!wanted.equals(document.project().layers())) {
                reopen();
            }
        });
    }

    public ReadOnlyObjectProperty<Opened> openedProperty() {
        return opened.getReadOnlyProperty();
    }

    /** The geodata, unless it is still being opened. */
    public Optional<Geodata> current() {
        return opened.get().layers().equals(document.project().layers())
                ? Optional.of(opened.get().geodata())
                : Optional.empty();
    }

    /** Runs an action whenever the project or its geodata changes. */
    public void onChange(Runnable action) {
        document.onChange(action);
        opened.addListener((property, before, after) -> action.run());
    }

    /** Reads the files again. */
    public void reopen() {
        List<Layer> layers = document.project().layers();
        wanted = layers;
        if (job != null) {
            job.cancel();
        }
        job = tasks.start(
                "Opening layers",
                progress -> {
                    Map<Path, String> problems = new LinkedHashMap<>();
                    Geodata geodata = Geodata.open(
                            layers,
                            (layer, problem) -> problems.put(layer.path(), String.valueOf(problem.getMessage())));
                    return new Opened(layers, geodata, problems);
                },
                opened::set);
    }
}
