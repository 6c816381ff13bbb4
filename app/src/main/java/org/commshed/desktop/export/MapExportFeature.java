package org.commshed.desktop.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.export.Export;
import org.commshed.export.ExportFormat;
import org.commshed.geodata.Geodata;
import org.commshed.map.MapSheet;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.storage.AtomicFiles;
import org.kordamp.ikonli.feather.Feather;

/** Adds the export of whatever the map shows. */
public final class MapExportFeature {
    private static final List<Output> OUTPUTS = Stream.concat(
                    Stream.of(new Output(ExportFormat.PNG, true)),
                    Stream.of(ExportFormat.values()).map(format -> new Output(format, false)))
            .toList();
    private final Workbench bench;
    private final Session session;
    private Output last = OUTPUTS.get(0);

    private record Output(ExportFormat format, boolean sheet) {
        String label() {
            return sheet ? "Map sheet with title and legend (PNG)" : format.label();
        }
    }

    private record Choice(Output output, String title) {}

    private MapExportFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    public static void install(Workbench bench) {
        bench.menus()
                .add(
                        Menus.Name.FILE,
                        40,
                        new Command("Export the map…", new MapExportFeature(bench)::ask)
                                .icon(Feather.SHARE)
                                .keys("Shortcut+E")
                                .disabledWhen(
                                        bench.session().liveMap().picture().map(Optional::isEmpty)));
    }

    private void ask() {
        MapSource source = session.liveMap().source().get();
        if (source == null) {
            return;
        }
        ObjectProperty<Choice> choice =
                new SimpleObjectProperty<>(new Choice(last, session.project().name() + ": " + source.title()));
        Form<Choice> form = Form.over(session.look(), choice);
        form.choice(
                "Format",
                "What to write.",
                OUTPUTS,
                Output::label,
                Choice::output,
                (now, output) -> new Choice(output, now.title()));
        form.text(
                "Title",
                "The title on the sheet, and in files that have one.",
                Choice::title,
                (now, title) -> new Choice(now.output(), title.strip()));
        form.add(
                Notes.of(
                        "note",
                        "The whole result is written at full resolution, with the credits for its data. The base map is left out, since its tiles may not be fetched for an export."));
        form.node().setPrefWidth(460);
        if (bench.dialogs().confirm("Export the map", form.node(), "Export…")) {
            last = choice.get().output();
            String extension = last.format().extension();
            bench.files()
                    .save(
                            "Export the map",
                            session.project().name() + " " + source.title() + extension,
                            List.of(FilePicker.Type.of(last.label(), "*" + extension)))
                    .ifPresent(file -> bench.withGround(geodata -> write(source, choice.get(), geodata, file)));
        }
    }

    /** The picture on the screen may be a draft or out of date, so the result is asked for again. */
    private void write(MapSource source, Choice choice, Geodata geodata, Path file) {
        Project project = session.project();
        Catalog catalog = session.catalog();
        UnitSystem units = session.look().units();
        MapSource.Inputs inputs = new MapSource.Inputs(project, geodata, session.selected(), session.engine(), null);
        bench.write("Exporting the map", file, progress -> {
            MapSource.Picture picture = source.compute(inputs, progress);
            String caption = picture.calculation() == null
                    ? (picture.note().isEmpty() ? source.title() : picture.note())
                    : MapSheet.ofLevel(project, catalog, geodata, picture.grid())
                            .caption();
            MapSheet sheet = new MapSheet(
                    choice.title(),
                    caption,
                    geodata.terrain(),
                    picture.grid(),
                    picture.legend(),
                    project.network().sites(),
                    new MapSheet.Layers(project, geodata),
                    units);
            try (AtomicFiles files = new AtomicFiles()) {
                if (choice.output().sheet()) {
                    Export.addSheet(files, file, sheet);
                } else {
                    Export.of(sheet).addTo(files, file);
                }
                progress.checkCancelled();
                files.commit();
            }
        });
    }
}
