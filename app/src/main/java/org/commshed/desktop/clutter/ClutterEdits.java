package org.commshed.desktop.clutter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.Cover;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.geodata.Layer;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;

/** The edits of a project's clutter. One that is refused throws an {@link InvalidInputException}. */
record ClutterEdits(Session session) {
    Clutter clutter() {
        return session.project().clutter();
    }

    Optional<ClutterArea> area(int index) {
        return index < clutter().areas().size() ? Optional.of(clutter().areas().get(index)) : Optional.empty();
    }

    void edit(String name, UnaryOperator<Clutter> change) {
        session.document().edit(name, project -> project.withClutter(change.apply(project.clutter())));
    }

    /** Adds an area with the class of the one before it, or else an urban one, and selects it. */
    void addArea(Area shape) {
        List<ClutterArea> areas = clutter().areas();
        int classId = !areas.isEmpty()
                ? areas.get(areas.size() - 1).classId()
                : clutter()
                        .classOf(Cover.URBAN)
                        .or(() -> clutter().classes().stream().findFirst())
                        .orElseThrow(() -> new InvalidInputException("The table has no clutter class to give it"))
                        .id();
        ClutterArea added = new ClutterArea("Area " + (areas.size() + 1), shape, classId);
        edit(
                "draw an area of clutter",
                clutter -> clutter.withAreas(Stream.concat(clutter.areas().stream(), Stream.of(added))
                        .toList()));
        session.select(Selection.of(Selection.Kind.CLUTTER_AREA, areas.size()));
    }

    void removeAreas(Set<Integer> indexes) {
        session.select(Selection.NOTHING);
        edit(
                "delete an area of clutter",
                clutter -> clutter.withAreas(IntStream.range(0, clutter.areas().size())
                        .filter(i -> !indexes.contains(i))
                        .mapToObj(clutter.areas()::get)
                        .toList()));
    }

    static UnaryOperator<Project> changingArea(int index, UnaryOperator<ClutterArea> change) {
        return project -> {
            List<ClutterArea> areas = project.clutter().areas();
            return project.withClutter(project.clutter()
                    .withAreas(IntStream.range(0, areas.size())
                            .mapToObj(i -> i == index ? change.apply(areas.get(i)) : areas.get(i))
                            .toList()));
        };
    }

    /** Adds a class of open ground, and returns its id. */
    int addClass() {
        int id = IntStream.rangeClosed(1, ClutterClass.HIGHEST_ID)
                .filter(free -> clutter().byId(free).isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("A table holds at most " + ClutterClass.HIGHEST_ID + " classes"));
        ClutterClass open = Clutter.DEFAULT.classOf(Cover.OPEN).orElseThrow();
        edit(
                "add a clutter class",
                clutter -> clutter.withClass(new ClutterClass(
                        id,
                        "Class " + id,
                        Cover.OTHER,
                        open.colour(),
                        open.heightM(),
                        open.lossDb(),
                        open.environment(),
                        open.sigmaDb(),
                        open.indoorLossDb())));
        return id;
    }

    void removeClasses(Set<Integer> ids) {
        for (Layer layer : session.project().layers()) {
            layer.options().classIdsByCode().forEach((code, id) -> {
                if (ids.contains(id)) {
                    throw new InvalidInputException(
                            "Code " + code + " of the layer '" + layer.name() + "' needs clutter class " + id);
                }
            });
        }
        edit(
                "remove clutter classes",
                clutter -> clutter.withClasses(clutter.classes().stream()
                        .filter(row -> !ids.contains(row.id()))
                        .toList()));
    }

    /** Replaces the table. The codes of layers move, as areas do, to the class with their kind of cover. */
    void useTable(List<ClutterClass> table) {
        session.document().edit("replace the clutter classes", project -> {
            Clutter after = project.clutter().withTable(table);
            return project.withClutter(after)
                    .withLayers(project.layers().stream()
                            .map(layer -> {
                                Map<Integer, Integer> codes =
                                        new HashMap<>(layer.options().classIdsByCode());
                                codes.replaceAll((code, id) -> project.clutter()
                                        .byId(id)
                                        .flatMap(old -> after.classOf(old.cover()))
                                        .orElseThrow(() -> new InvalidInputException(
                                                "The new table has no class like that of code " + code
                                                        + " in the layer '" + layer.name() + "'"))
                                        .id());
                                return layer.withOptions(layer.options().withClassIdsByCode(codes));
                            })
                            .toList());
        });
    }
}
