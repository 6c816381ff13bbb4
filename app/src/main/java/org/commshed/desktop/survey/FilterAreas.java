package org.commshed.desktop.survey;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.measurement.SampleFilter;

/** The commands that draw the areas whose samples the selected drive test keeps or leaves out. */
final class FilterAreas {
    final Command keep;
    final Command drop;
    final Command clear;

    private final Workbench bench;
    private final Drives drives;

    FilterAreas(Workbench bench, Drives drives) {
        this.bench = bench;
        this.drives = drives;
        keep = drawing(
                "Keep the samples in an area",
                "the samples to keep",
                (now, area) -> now.withAreas(plus(now.inside(), area), now.outside()));
        drop = drawing(
                "Drop the samples in an area",
                "the samples to leave out",
                (now, area) -> now.withAreas(now.inside(), plus(now.outside(), area)));
        clear = command("Forget the drawn areas", id -> edit(id, now -> now.withAreas(List.of(), List.of())));
    }

    private Command drawing(String name, String what, BiFunction<SampleFilter, Area, SampleFilter> add) {
        return command(
                        name,
                        id -> bench.map()
                                .tool()
                                .set(Optional.of(new PolygonTool(
                                        "an area around " + what, area -> edit(id, now -> add.apply(now, area))))))
                .tip("Draw an area around " + what);
    }

    private Command command(String name, IntConsumer onSurvey) {
        Session session = bench.session();
        return new Command(
                        name,
                        () -> onSurvey.accept(Collections.min(session.selected().ids())))
                .disabledWhen(session.selection().map(selection -> selection.kind() != Selection.Kind.SURVEY));
    }

    private void edit(int id, UnaryOperator<SampleFilter> change) {
        drives.edit(id, "change the filter's areas", survey -> survey.withFilter(change.apply(survey.filter())));
    }

    private static List<Area> plus(List<Area> areas, Area added) {
        return Stream.concat(areas.stream(), Stream.of(added)).toList();
    }
}
