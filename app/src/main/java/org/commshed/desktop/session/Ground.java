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
    private List<Layer.Source> wanted = List.of();
    private @Nullable Job job;

    /**
     * Layers and what came of opening them.
     *
     * @param problems why each of the files that could not be read could not
     */
    public record Opened(List<Layer> layers, Geodata geodata, Map<Path, String> problems) {}

    Ground(Document document, Tasks tasks) {
        this.document = document;
        this.tasks = tasks;
        document.onChange(() -> {
            if (!wanted.equals(sources())) {
                open(opened.get().geodata());
            }
        });
        document.onOpen(() -> {
            if (obstacle().isPresent()) {
                reopen();
            }
        });
    }

    public ReadOnlyObjectProperty<Opened> openedProperty() {
        return opened.getReadOnlyProperty();
    }

    /** The geodata, unless it is still being opened or there is an {@link #obstacle}. */
    public Optional<Geodata> current() {
        Geodata geodata = opened.get().geodata();
        return geodata.isFor(document.project().layers()) && obstacle().isEmpty()
                ? Optional.of(geodata)
                : Optional.empty();
    }

    /** Why nothing can be predicted: a layer that path loss depends on cannot be read. */
    public Optional<String> obstacle() {
        return document.project().layers().stream()
                .filter(layer -> layer.kind().affectsLoss() && problemOf(layer).isPresent())
                .findFirst()
                .map(layer -> "Nothing is predicted while the layer “" + layer.name()
                        + "” cannot be read. Mend it or remove it under Layers.");
    }

    /** Why a layer could not be read, if it could not. */
    public Optional<String> problemOf(Layer layer) {
        Opened now = opened.get();
        return now.geodata().isFor(document.project().layers())
                        && now.geodata().dataOf(layer).isEmpty()
                ? Optional.ofNullable(now.problems().get(layer.path()))
                : Optional.empty();
    }

    /** Runs an action whenever the project or its geodata changes. */
    public void onChange(Runnable action) {
        document.onChange(action);
        opened.addListener((property, before, after) -> action.run());
    }

    /** Reads the files again. */
    public void reopen() {
        open(Geodata.of(Terrain.NONE));
    }

    private List<Layer.Source> sources() {
        return document.project().layers().stream().map(Layer::source).toList();
    }

    private void open(Geodata held) {
        List<Layer> layers = document.project().layers();
        wanted = sources();
        if (job != null) {
            job.cancel();
        }
        job = tasks.start(
                "Opening layers",
                progress -> {
                    Map<Path, String> problems = new LinkedHashMap<>();
                    Geodata geodata = held.reopen(
                            layers,
                            (layer, problem) -> problems.put(layer.path(), String.valueOf(problem.getMessage())));
                    return new Opened(layers, geodata, problems);
                },
                opened::set);
    }
}
