package org.commshed.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.ImportedPattern;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellList;
import org.commshed.celllist.ColumnMapping;
import org.commshed.celllist.ImportedCells;
import org.commshed.geodata.Geodata;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Presets;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.network.Template;
import org.commshed.prediction.Propagation;
import org.commshed.project.CoverageSettings;
import org.commshed.project.ModelChoice;
import org.commshed.project.NewProject;
import org.commshed.project.PatternEdits;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed new}. */
@Command(
        name = "new",
        description = "Make a project from a cell list. --frequency and --tx-height serve the rows that have none.")
final class NewCommand extends Action {
    @Parameters(paramLabel = "DIR", description = "The new project's folder.")
    Path folder = Path.of("");

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "A cell list: CSV, XLSX, KML, KMZ, GeoJSON, or SPLAT .qth (one or a folder).")
    @Nullable
    Path sites;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description =
                    "Corrects the guessed columns, as in height_m=Hauteur or height_m=12 (counted from 1); NAME= ignores one. Repeatable.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "A preset, such as lte-800, for the receiver and for all that the list leaves out.")
    @Nullable
    String template;

    @Option(
            names = "--antennas",
            paramLabel = "PATH",
            description = "A file or folder of the patterns that the list names. Repeatable.")
    List<Path> antennas = new ArrayList<>();

    @Option(
            names = "--radius",
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "How far to compute (15).")
    double radiusKm = CoverageSettings.DEFAULT.radiusKm();

    @Option(
            names = "--resolution",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The size of a pixel (30).")
    double resolutionM = CoverageSettings.DEFAULT.resolutionM();

    @Mixin
    RadioOptions radio = new RadioOptions();

    @Mixin
    GeodataOptions geodata = new GeodataOptions();

    @Override
    void run(Report report) {
        ProjectFolder target = ProjectFolder.at(folder);
        if (Files.exists(target.file())) {
            throw new FileProblem(folder, "there is already a project here");
        }
        Template preset = template == null ? null : fromOptions(() -> preset(Objects.requireNonNull(template)));
        Project project = fromOptions(() -> blank(target, preset, report));
        for (Path path : antennas) {
            List<ImportedPattern> read = AntennaInspector.readFolder(path, report);
            read.forEach(one ->
                    one.warnings().forEach(warning -> report.warn(one.pattern().name() + ": " + warning)));
            project = PatternEdits.add(
                    project, read.stream().map(ImportedPattern::pattern).toList());
        }
        if (sites == null) {
            refuse("without --sites", "--column", "--frequency", "--tx-height");
            report.count("sites", "Sites", 0);
            report.count("cells", "Cells", 0);
        } else {
            project = withList(project, sites, preset, report);
        }
        Project made = radio.tuned == null
                ? withModel(project, report)
                : radio.withTuned(project).withPropagation(radio.propagation(catalog(), report));
        Project grounded = geodata.download.addTo(made, () -> NewProject.groundNeeded(made), this, report);
        checkGround(grounded, report);
        target.saveCopy(grounded, new ProjectFolder(home().downloadsFolder()));
        report.text("out", "Written to", folder.toString());
    }

    private Project blank(ProjectFolder target, @Nullable Template preset, Report report) {
        Receiver receiver = preset == null || preset.receiver() == null ? Receiver.HANDSET : preset.receiver();
        return geodata.applyTo(Project.named(Objects.toString(target.path().getFileName(), "Project")))
                .withPropagation(radio.propagation(catalog(), radio.model == null ? new Report() : report))
                .withCoverage(CoverageSettings.DEFAULT.withSize(radiusKm, resolutionM))
                .withReceiver(receiver.withHeightM(Objects.requireNonNullElse(radio.rxHeightM, receiver.heightM())));
    }

    private Project withList(Project project, Path file, @Nullable Template preset, Report report) {
        CellList list = CellList.open(file, geodata.reading.assumedEpsg);
        ImportedCells read =
                list.read(geodata.reading.applyTo(list, corrected(list)), radio.listDefaults(preset, this), project);
        SiteInspector.summarise(read, report);
        Inspector.reportAssumptions(read.assumptions(), report);
        return read.addTo(project);
    }

    private ColumnMapping corrected(CellList list) {
        ColumnMapping mapping = list.guess();
        List<String> keys = list.headings().stream().map(Column::key).toList();
        for (Map.Entry<String, String> choice : columns.entrySet()) {
            CellColumn column = Stream.of(CellColumn.values())
                    .filter(one -> Stream.of(one.key(), one.label())
                            .map(Column::key)
                            .anyMatch(Column.key(choice.getKey())::equals))
                    .findFirst()
                    .orElseThrow(() -> wrongCall("--column: '" + choice.getKey() + "' is not one of "
                            + Stream.of(CellColumn.values())
                                    .map(CellColumn::key)
                                    .collect(Collectors.joining(", "))));
            String heading = choice.getValue().strip();
            int index = heading.matches("\\d{1,4}") ? Integer.parseInt(heading) - 1 : keys.indexOf(Column.key(heading));
            if (heading.isEmpty()) {
                mapping = mapping.with(mapping.indexes().getOrDefault(column, -1), null);
            } else if (index < 0 || index >= keys.size()) {
                throw wrongCall("--column: the list has no column '" + heading + "'");
            } else {
                mapping = mapping.with(index, column);
            }
        }
        return mapping;
    }

    private Project withModel(Project project, Report report) {
        Project chosen = project;
        if (radio.model == null) {
            ModelChoice choice = ModelChoice.forProject(project, catalog());
            chosen = project.withPropagation(
                    fromOptions(() -> radio.propagation(Propagation.of(choice.model()), catalog(), report)));
            report.text("model_reason", "Why", choice.reason());
        }
        report.text("model", "Model", chosen.propagation().model());
        return chosen;
    }

    private static void checkGround(Project project, Report report) {
        Terrain terrain = Geodata.open(project.layers()).terrain();
        if (terrain.bounds().isEmpty()) {
            report.warn("The project has no terrain yet, and coverage needs some");
            return;
        }
        List<Site> all = project.network().sites();
        double[] grounds = terrain.elevationsM(all.stream().map(Site::position).toList());
        List<Site> stranded = IntStream.range(0, grounds.length)
                .filter(i -> Double.isNaN(grounds[i]))
                .mapToObj(all::get)
                .toList();
        if (!stranded.isEmpty()) {
            report.warn("There is no terrain under site '" + stranded.get(0).name() + "' at "
                    + stranded.get(0).position()
                    + (stranded.size() > 1 ? ", nor under " + (stranded.size() - 1) + " more" : ""));
        }
    }

    private static Template preset(String name) {
        return Presets.TEMPLATES.stream()
                .filter(preset ->
                        !Column.key(name).isEmpty() && Column.key(preset.name()).startsWith(Column.key(name)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("--template: '" + name + "' is not one of "
                        + Presets.TEMPLATES.stream().map(Template::name).collect(Collectors.joining(", "))));
    }
}
