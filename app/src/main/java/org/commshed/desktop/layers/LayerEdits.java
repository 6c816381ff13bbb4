package org.commshed.desktop.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Layer;
import org.commshed.project.Project;

/** The edits of a project's list of layers. */
record LayerEdits(Session session) {
    List<Layer> layers() {
        return session.project().layers();
    }

    Optional<Layer> at(int index) {
        return index < layers().size() ? Optional.of(layers().get(index)) : Optional.empty();
    }

    /** Puts layers on top, and selects the first, so that what was assumed about it shows. */
    void add(List<Layer> added) {
        if (!added.isEmpty()) {
            session.select(Selection.NOTHING);
            session.document()
                    .edit(
                            "add layers",
                            project -> project.withLayers(Stream.concat(
                                            added.stream(),
                                            project.layers().stream()
                                                    .filter(old -> added.stream()
                                                            .noneMatch(layer -> layer.source()
                                                                    .equals(old.source()))))
                                    .toList()));
            session.select(Selection.of(Selection.Kind.LAYER, 0));
        }
    }

    void change(int index, String name, UnaryOperator<Layer> change) {
        session.document().edit(name, changing(index, change));
    }

    /** One step of a fade, which the document's {@code drop} ends. */
    void fade(int index, double opacity) {
        session.document().drag(changing(index, layer -> layer.withOpacity(opacity)));
    }

    /** The place of the selected layer in the list. */
    Optional<Integer> selected() {
        return session.selected().idsOf(Selection.Kind.LAYER).stream().findFirst();
    }

    void moveSelected(int places) {
        selected()
                .filter(from -> from + places >= 0 && from + places < layers().size())
                .ifPresent(from -> {
                    List<Layer> moved = new ArrayList<>(layers());
                    Collections.swap(moved, from, from + places);
                    session.select(Selection.NOTHING);
                    session.document().edit("reorder the layers", project -> project.withLayers(moved));
                    session.select(Selection.of(Selection.Kind.LAYER, from + places));
                });
    }

    void remove(Set<Integer> indexes) {
        session.select(Selection.NOTHING);
        session.document()
                .edit(
                        "remove a layer",
                        project -> project.withLayers(
                                IntStream.range(0, project.layers().size())
                                        .filter(i -> !indexes.contains(i))
                                        .mapToObj(project.layers()::get)
                                        .toList()));
    }

    private static UnaryOperator<Project> changing(int index, UnaryOperator<Layer> change) {
        return project -> project.withLayers(IntStream.range(0, project.layers().size())
                .mapToObj(i -> i == index
                        ? change.apply(project.layers().get(i))
                        : project.layers().get(i))
                .toList());
    }
}
