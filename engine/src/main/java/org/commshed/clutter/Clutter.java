package org.commshed.clutter;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;

/**
 * What a project says about clutter.
 *
 * @param areas where they overlap, the later one wins
 */
public record Clutter(ClutterUse use, List<ClutterClass> classes, List<ClutterArea> areas) {
    public static final Clutter DEFAULT = new Clutter(ClutterUse.AUTOMATIC, ClassTables.STANDARD, List.of());

    public Clutter {
        classes = List.copyOf(classes);
        areas = List.copyOf(areas);
        Set<Integer> ids = new HashSet<>();
        for (ClutterClass row : classes) {
            if (!ids.add(row.id())) {
                throw new InvalidInputException("Two clutter classes have the id " + row.id());
            }
        }
        for (ClutterArea area : areas) {
            if (!ids.contains(area.classId())) {
                throw new InvalidInputException("The area '" + area.name() + "' needs clutter class " + area.classId()
                        + ", which is not in the table");
            }
        }
    }

    public Optional<ClutterClass> byId(int id) {
        return classes.stream().filter(row -> row.id() == id).findFirst();
    }

    /** The first class that stands for a kind of cover or, failing that, for one like it. */
    public Optional<ClutterClass> classOf(Cover cover) {
        return Stream.concat(Stream.of(cover), cover.substitutes().stream())
                .flatMap(wanted -> classes.stream().filter(row -> row.cover() == wanted))
                .findFirst();
    }

    public Clutter withUse(ClutterUse value) {
        return new Clutter(value, classes, areas);
    }

    /** The table after an edit. It must still hold the classes that areas use. */
    public Clutter withClasses(List<ClutterClass> value) {
        return new Clutter(use, value, areas);
    }

    /** The table with one class changed, or added if its id is new. */
    public Clutter withClass(ClutterClass value) {
        return withClasses(
                byId(value.id()).isPresent()
                        ? classes.stream()
                                .map(row -> row.id() == value.id() ? value : row)
                                .toList()
                        : Stream.concat(classes.stream(), Stream.of(value)).toList());
    }

    /** Another table altogether, such as one of {@link ClassTables}. Areas move to the class with their kind of cover. */
    public Clutter withTable(List<ClutterClass> table) {
        Clutter fresh = new Clutter(use, table, List.of());
        return fresh.withAreas(areas.stream()
                .map(area -> new ClutterArea(
                        area.name(),
                        area.area(),
                        byId(area.classId())
                                .flatMap(old -> fresh.classOf(old.cover()))
                                .orElseThrow(() -> new InvalidInputException(
                                        "The new table has no class like that of the area '" + area.name() + "'"))
                                .id()))
                .toList());
    }

    public Clutter withAreas(List<ClutterArea> value) {
        return new Clutter(use, classes, value);
    }
}
