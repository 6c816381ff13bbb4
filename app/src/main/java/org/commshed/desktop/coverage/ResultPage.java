package org.commshed.desktop.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.celllist.CellRow;
import org.commshed.celllist.CellTable;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.quantity.Measure;

/** The inspector's page for a named result. */
final class ResultPage {
    private ResultPage() {}

    /** The page of the result at a place in the project's list. */
    static Inspector.Page of(Workbench bench, ResultCommands commands, int index) {
        Session session = bench.session();
        BiConsumer<String, UnaryOperator<ResultDefinition>> edit = (name, change) -> commands.edit(index, name, change);
        Form<ResultDefinition> form =
                new Form<>(session.look(), () -> commands.at(index).stream().toList(), edit);
        form.text("Name", "Its name in the Show list.", ResultDefinition::name, ResultDefinition::withName);
        form.choice(
                "Kind",
                "What is computed.",
                List.of(ResultKind.values()),
                ResultKind::label,
                ResultDefinition::kind,
                ResultDefinition::withKind);
        form.text(
                "Cells",
                "The names of the cells or sites that serve, with commas between. The others still interfere.",
                () -> "",
                result -> "All",
                result -> namesOf(result.cellIds(), session.project().network()),
                (result, typed) ->
                        result.withCellIds(idsOf(typed, session.project().network())));
        form.varying(all -> all.get(0).kind(), (kind, stretch) -> addThreshold(stretch, kind, session));
        form.optionalNumber(
                "Resolution",
                "The size of a pixel. Left empty, it is the project's.",
                Measure.LENGTH_M,
                result -> Numbers.plain(session.look()
                        .shown(Measure.LENGTH_M, session.project().coverage().resolutionM())),
                ResultDefinition::resolutionM,
                ResultDefinition::withResolutionM);
        form.fact("Area", result -> result.area() == null ? "The project's" : "Its own");
        form.buttons(commands.drawArea.button("Draw its area"), commands.shareArea.button("Use the project's"));
        form.when(result -> !result.kind().isCategorical(), stretch -> new LegendEditor(commands, edit).addTo(stretch));
        form.buttons(bench.delete().button("Delete the result"));
        return new Inspector.Page(() -> "Result", form);
    }

    private static void addThreshold(Form<ResultDefinition> form, ResultKind kind, Session session) {
        form.text(
                kind.thresholdLabel(),
                "What counts as covered. Left empty, it is the default that is shown.",
                kind::thresholdUnit,
                result -> Numbers.plain(result.thresholdIn(session.project())),
                result -> Optional.ofNullable(result.threshold())
                        .map(Numbers::plain)
                        .orElse(""),
                (result, typed) -> result.withThreshold(
                        typed.isBlank()
                                ? null
                                : Measure.withUnit(kind.thresholdUnit()).parse(kind.thresholdLabel(), typed)));
    }

    private static String namesOf(List<Integer> ids, Network network) {
        return ids.stream()
                .map(id -> network.cell(id).map(Cell::name).orElse("(deleted)"))
                .collect(Collectors.joining(", "));
    }

    private static List<Integer> idsOf(String typed, Network network) {
        Map<String, List<Integer>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (CellRow row : CellTable.allRows(network)) {
            Stream.of(row.site().name(), row.cell().name())
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(row.cell().id()));
        }
        return Stream.of(typed.split(",", 0))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .flatMap(name -> Optional.ofNullable(byName.get(name))
                        .orElseThrow(() -> new InvalidInputException("There is no cell or site named '" + name + "'"))
                        .stream())
                .toList();
    }
}
