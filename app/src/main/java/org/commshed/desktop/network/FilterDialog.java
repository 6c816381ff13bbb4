package org.commshed.desktop.network;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import org.commshed.celllist.CellTable;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.network.Filter;
import org.commshed.network.Status;
import org.commshed.network.Technology;
import org.commshed.project.Project;

/** Asks which sites and cells are in play. */
final class FilterDialog {
    private FilterDialog() {}

    static void show(Workbench bench) {
        Session session = bench.session();
        Project project = session.project();
        ObjectProperty<Filter> filter =
                new SimpleObjectProperty<>(project.plan().filter());
        Form<Filter> form = Form.over(session.look(), filter);
        form.add(Notes.of("note", "What the filter hides is left out of the map, the cell table and every result."));
        form.section("Hide sites that are");
        addChecks(
                form.part(Filter::hiddenStatuses, Filter::withHiddenStatuses), List.of(Status.values()), Status::label);
        form.section("Show only these technologies");
        addChecks(
                form.part(Filter::technologies, Filter::withTechnologies),
                List.of(Technology.values()),
                Technology::label);
        List<String> flags = Stream.of(
                        project.network().flags(),
                        filter.get().flags(),
                        filter.get().excludedFlags())
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (flags.isEmpty()) {
            form.add(Notes.of("note", "Give sites or cells flags in the inspector, and you can filter by them here."));
        } else {
            form.section("Show only what has one of these flags");
            addChecks(form.part(Filter::flags, Filter::withFlags), flags, flag -> flag);
            form.section("Hide what has one of these flags");
            addChecks(form.part(Filter::excludedFlags, Filter::withExcludedFlags), flags, flag -> flag);
        }
        form.note(
                "advice",
                all -> CellTable.rows(project.withPlan(project.plan().withFilter(all.get(0))))
                                .size() + " of " + project.network().cells().size() + " cells pass.");
        ScrollPane content = Panels.scrolling(form.node(), 460);
        content.setPrefHeight(flags.isEmpty() ? 290 : 400);
        if (bench.dialogs().confirm("Filter", content, "Apply")) {
            session.document()
                    .edit("change the filter", now -> now.withPlan(now.plan().withFilter(filter.get())));
        }
    }

    private static <V> void addChecks(Form<List<V>> form, List<V> options, Function<V, String> name) {
        FlowPane boxes = new FlowPane(14, 8);
        for (V option : options) {
            CheckBox check = form.check(
                    name.apply(option),
                    name.apply(option),
                    chosen -> chosen.contains(option),
                    (chosen, on) -> options.stream()
                            .filter(other -> other.equals(option) ? on : chosen.contains(other))
                            .toList());
            check.setMnemonicParsing(false);
            boxes.getChildren().add(check);
        }
        form.add(boxes);
    }
}
