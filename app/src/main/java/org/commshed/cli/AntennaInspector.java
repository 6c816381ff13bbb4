package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.commshed.antenna.AntennaFiles;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.ImportedPattern;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;

/** Describes antenna patterns. Of several, the first is described in full and all are listed. */
final class AntennaInspector implements Inspector {
    private static final Pattern NAMES = Pattern.compile("(?i).*\\.(msi|pln|pafx|adf|ant|az|el)");

    @Override
    public String formats() {
        return "antenna patterns (Planet MSI and PAFX, NSMA, Radio Mobile, SPLAT, Atoll, plain tables)";
    }

    @Override
    public boolean accepts(Path path) {
        return Files.isDirectory(path)
                ? !DataFiles.in(path, NAMES).isEmpty()
                : NAMES.matcher(path.toString()).matches() || AntennaFiles.recognises(path);
    }

    @Override
    public void describe(Path path, ReadingOptions options, Report report) {
        List<ImportedPattern> all = Files.isDirectory(path) ? readFolder(path, report) : AntennaFiles.read(path);
        ImportedPattern first = all.get(0);
        AntennaPattern pattern = first.pattern();
        report.text("kind", "Kind", "antenna");
        report.text("format", "Format", first.format());
        report.text("name", "Name", pattern.name());
        report.number(
                "frequency_mhz", "Frequency", Objects.requireNonNullElse(pattern.frequencyMhz(), Double.NaN), 1, "MHz");
        report.number("gain_dbi", "Gain", gainDbi(first), 2, "dBi");
        report.number("horizontal_beamwidth_deg", "Horizontal beamwidth", pattern.horizontalBeamwidthDeg(), 1, "°");
        report.number("vertical_beamwidth_deg", "Vertical beamwidth", pattern.verticalBeamwidthDeg(), 1, "°");
        report.number("electrical_tilt_deg", "Electrical tilt", pattern.electricalTiltDeg(), 1, "°");
        report.number("beam_azimuth_deg", "Middle of the beam", pattern.beam().offsetDeg(), 1, "°");
        report.number("front_to_back_db", "Front to back", pattern.frontToBackDb(), 1, "dB");
        Inspector.reportAssumptions(first.assumptions(), report);
        ArrayNode fixes = report.json().putArray("fixes");
        for (ImportedPattern.Fix fix : first.fixes()) {
            figures(fixes.addObject().put("description", fix.description()), fix.pattern());
            report.row("Offered fix", fix.description());
        }
        ArrayNode patterns = report.json().putArray("patterns");
        if (all.size() > 1) {
            report.line("");
            report.row("Pattern", "Gain (dBi)", "Horizontal (°)", "Vertical (°)", "Tilt (°)");
        }
        for (ImportedPattern one : all) {
            AntennaPattern its = one.pattern();
            figures(
                    patterns.addObject()
                            .put("name", its.name())
                            .put("gain_dbi", one.gainKnown() ? its.gainDbi() : null),
                    its);
            one.warnings().forEach(warning -> report.warn((all.size() > 1 ? its.name() + ": " : "") + warning));
            if (all.size() > 1) {
                report.row(
                        its.name(),
                        one.gainKnown() ? Numbers.fixed(its.gainDbi(), 2) : "-",
                        Numbers.fixed(its.horizontalBeamwidthDeg(), 1),
                        Numbers.fixed(its.verticalBeamwidthDeg(), 1),
                        Numbers.fixed(its.electricalTiltDeg(), 1));
            }
        }
    }

    /** The patterns of a file or folder: at least one. Files that gave none become warnings. */
    static List<ImportedPattern> readFolder(Path path, Report report) {
        AntennaFiles.Batch batch = AntennaFiles.readAll(List.of(path), Progress.NONE);
        if (batch.patterns().isEmpty()) {
            throw batch.problems().isEmpty()
                    ? new FileProblem(path, "the folder is empty")
                    : new InvalidInputException(batch.problems().get(0));
        }
        report.warnAll(batch.problems());
        return batch.patterns();
    }

    private static double gainDbi(ImportedPattern read) {
        return read.gainKnown() ? read.pattern().gainDbi() : Double.NaN;
    }

    private static void figures(ObjectNode json, AntennaPattern pattern) {
        json.put("horizontal_beamwidth_deg", pattern.horizontalBeamwidthDeg())
                .put("vertical_beamwidth_deg", pattern.verticalBeamwidthDeg())
                .put("electrical_tilt_deg", pattern.electricalTiltDeg());
    }
}
