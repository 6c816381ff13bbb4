package org.commshed.desktop.survey;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.measurement.ColumnMapping;
import org.commshed.measurement.LogFormat;
import org.commshed.measurement.LogPreview;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Role;
import org.commshed.measurement.Survey;

/** Brings logs into the project. A known format comes in without a question; a plain table shows its guessed columns first. */
final class LogImport {
    private static final List<Role> ROLES = List.of(
            Role.LATITUDE,
            Role.LONGITUDE,
            Role.LEVEL,
            Role.PATH_LOSS,
            Role.TIME,
            Role.CELL_NAME,
            Role.CELL_ID,
            Role.PCI,
            Role.RX_HEIGHT);

    private final Workbench bench;
    private final Session session;
    private final Drives drives;
    private final Runnable onImported;

    LogImport(Workbench bench, Drives drives, Runnable onImported) {
        this.bench = bench;
        session = bench.session();
        this.drives = drives;
        this.onImported = onImported;
    }

    void choose() {
        take(bench.files()
                .open(
                        "Import drive tests",
                        List.of(FilePicker.Type.of(
                                "Logs", "*.csv", "*.txt", "*.tsv", "*.xlsx", "*.kml", "*.nmf", "*.fmt"))));
    }

    void take(List<Path> files) {
        files.forEach(file -> session.tasks()
                .start("Looking at " + file.getFileName(), progress -> Logs.preview(file), this::settle));
    }

    private void settle(LogPreview preview) {
        if (preview.format() != LogFormat.TABLE && preview.question() == null) {
            read(preview, preview.mapping());
        } else {
            // Later, so that the task does not stay unfinished for as long as the question is open.
            Platform.runLater(() -> ask(preview).ifPresent(mapping -> read(preview, mapping)));
        }
    }

    private Optional<ColumnMapping> ask(LogPreview preview) {
        ObjectProperty<ColumnMapping> mapping = new SimpleObjectProperty<>(preview.mapping());
        Form<ColumnMapping> form = Form.over(session.look(), mapping);
        List<String> choices =
                Stream.concat(Stream.of(""), preview.headings().stream()).toList();
        for (Role role : ROLES) {
            form.choice(
                    role.label().substring(0, 1).toUpperCase(Locale.ROOT)
                            + role.label().substring(1),
                    "The column that holds it.",
                    choices,
                    heading -> heading.isEmpty() ? "None" : heading,
                    now -> now.heading(role).orElse(""),
                    (now, heading) -> now.with(role, heading.isEmpty() ? null : heading));
        }
        form.node().setPrefWidth(310);
        TableView<List<String>> rows = Tables.of("The first rows", "The file has no rows.");
        rows.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        IntStream.range(0, preview.headings().size())
                .forEach(i ->
                        rows.getColumns().add(Tables.text(preview.headings().get(i), 110, row -> row.get(i))));
        rows.getItems().setAll(preview.rows());
        rows.setPrefSize(560, 340);
        LogPreview.Question question = preview.question();
        Label heading = question == null
                ? Notes.of("advice", "Check what the columns mean. " + String.join(". ", preview.assumptions()))
                : Notes.of("warning-note", question.text());
        heading.setPrefWidth(880);
        BorderPane content = new BorderPane(rows, heading, null, null, form.node());
        content.setPrefSize(900, 430);
        return bench.dialogs()
                        .confirm(
                                "Import " + preview.path().getFileName(),
                                content,
                                "Import",
                                mapping.map(ColumnMapping::isComplete))
                ? Optional.of(mapping.get())
                : Optional.empty();
    }

    private void read(LogPreview preview, ColumnMapping mapping) {
        session.tasks()
                .start(
                        "Importing a drive test",
                        progress -> drives.samplesOf(preview.survey(1, mapping), progress),
                        samples -> {
                            Survey survey =
                                    preview.survey(session.project().fieldwork().nextSurveyId(), mapping);
                            session.document()
                                    .edit(
                                            "import a drive test",
                                            project -> project.withFieldwork(
                                                    project.fieldwork().withSurvey(survey)));
                            session.select(Selection.of(Selection.Kind.SURVEY, survey.id()));
                            bench.map().fit(samples.bounds().grown(0.1));
                            bench.say("Imported " + samples.size() + " samples ("
                                    + preview.format().label() + ")"
                                    + (samples.skipped() == 0 ? "" : ". Rows dropped: " + samples.skipped()));
                            onImported.run();
                        });
    }
}
