package org.commshed.celllist;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.quantity.Angles;
import org.commshed.quantity.Decimals;
import org.commshed.quantity.Measure;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.commshed.storage.Sidecars;
import org.commshed.table.Sheet;
import org.commshed.table.Table;
import org.commshed.table.TextFile;

/**
 * SPLAT's site files: a name, a latitude, a longitude that is positive to the west, and a height in feet unless it says
 * metres. A .lrp file of the same name gives the frequency, and perhaps the ERP in watts or the EIRP in dBm.
 */
final class QthFiles {
    private static final Pattern NAMES = Pattern.compile("(?i).*\\.qth");
    private static final int FREQUENCY_LINE = 3;
    private static final int ERP_LINE = 8;

    private QthFiles() {}

    static boolean recognises(Path path) {
        return Files.isDirectory(path)
                ? !DataFiles.in(path, NAMES).isEmpty()
                : NAMES.matcher(path.toString()).matches();
    }

    static Table read(Path path) {
        List<List<String>> rows = (Files.isDirectory(path) ? DataFiles.in(path, NAMES) : List.of(path))
                .stream().map(QthFiles::row).toList();
        List<String> headings = List.of("name", "lat", "lon", "height_m", "frequency_mhz", "erp_w");
        int width = rows.stream().allMatch(row -> row.get(4).isEmpty()) ? 4 : 6;
        return Table.of(
                path,
                "SPLAT sites, with longitudes positive to the west and heights in feet unless they say metres",
                headings.subList(0, width),
                rows.stream().map(row -> row.subList(0, width)).toList());
    }

    static String write(Site site) {
        double westDeg = LatLon.bearing(-site.position().lonDeg());
        double heightM = site.cells().stream().mapToDouble(Cell::heightM).max().orElse(0);
        return String.join(
                "\n",
                site.name().replaceAll("\\R", " "),
                Numbers.fixed(site.position().latDeg(), 8),
                Numbers.fixed(westDeg, 8),
                Numbers.plain(heightM) + " meters\n");
    }

    private static List<String> row(Path file) {
        List<String> lines = lines(file);
        if (lines.size() < 4) {
            throw new FileProblem(file, "a .qth file has four lines: a name, a latitude, a longitude and a height");
        }
        List<String> radio = Sidecars.find(file, "lrp").map(QthFiles::lines).orElse(List.of());
        IntFunction<String> setting = line ->
                line < radio.size() ? radio.get(line).replaceFirst(";.*", "").strip() : "";
        return FileProblem.naming(file, () -> {
            String lon = lines.get(2);
            // A letter says which way it is meant; only a bare number is positive to the west.
            double eastDeg = lon.matches("(?i).*[EW].*") ? Angles.longitude(lon) : westward(lon);
            return List.of(
                    lines.get(0),
                    Sheet.Value.of(Angles.latitude(lines.get(1))).text(),
                    Sheet.Value.of(eastDeg).text(),
                    Sheet.Value.of(Measure.LENGTH_M.parse("The height", lines.get(3), "ft"))
                            .text(),
                    setting.apply(FREQUENCY_LINE),
                    erp(setting.apply(ERP_LINE)));
        });
    }

    private static String erp(String power) {
        if (power.matches("(?i).*dBm")) {
            return Sheet.Value.of(Measure.POWER_DBM.parse("The EIRP", power) - Measure.DIPOLE_GAIN_DBI)
                            .text() + " dBm";
        }
        return Decimals.parse(power, '.') == 0 ? "" : power;
    }

    private static double westward(String text) {
        return text.startsWith("-") ? Angles.longitude(text.substring(1)) : -Angles.longitude(text);
    }

    private static List<String> lines(Path file) {
        return TextFile.open(file).firstLines(100).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
