package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.commshed.project.ProjectFolder;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader gets seeded mutations of a real file. It must read each, or refuse it with a message of its own. */
class DamagedFilesTest {
    private static final int MUTATIONS = 12;
    private static final int LONGEST_TEXT = 12_000;
    private static final List<String> ODD =
            List.of("", "-1", "0", "NaN", "1e308", "99999999999", "\"", ",", "\n", "<", "null", "[]");

    @TempDir
    Path folder;

    @ParameterizedTest
    @Timeout(120)
    @ValueSource(
            strings = {
                "antennas/729265_0948_X_CO.msi",
                "antennas/DB413-B.ant",
                "antennas/DB413-B.az",
                "antennas/SV460-SF2SNM.pafx",
                "antennas/atoll-antenna-table.txt",
                "antennas/TQJ-8010-9011DT0_0791_CO_P45_00T.msi.adf",
                "sites/grenoble-antennas.csv",
                "sites/grenoble-antennas.kmz",
                "sites/uke-5g2600.xlsx",
                "logs/tems-gsm-scanner-export.txt",
                "logs/sigcap-snapshot.txt",
                "logs/gnettrack-5g.kml",
                "logs/cellmapper.csv",
                "logs/nemo-outdoor-scanner.nmf",
                "logs/nemo-outdoor-lte-phone.nmf",
                "logs/ttnmapper-dump.txt",
                "logs/gnettrack-pro-dakar.txt",
                "geodata/hispaniola/ppp_2020_1km_Aggregated.tif",
                "geodata/projected/olinda_dem_utm25s.tif",
                "geodata/ascii-grid/ST42.asc",
                "geodata/buildings/helsinki-osm.geojson"
            })
    void inspecting(String name) throws IOException {
        Path original = Run.shared("field/" + name);
        Path damaged = folder.resolve(original.getFileName());
        assertSurvives(
                original, damaged, "inspect --assume-epsg " + (name.contains("grenoble") ? 3945 : 27700), damaged);
    }

    @Test
    void aProject() throws IOException {
        assertSurvives(
                Run.SAMPLE.resolve(ProjectFolder.FILE_NAME),
                folder.resolve(ProjectFolder.FILE_NAME),
                "acceptance",
                folder);
    }

    @Test
    void aProfile() throws IOException {
        Path original = Files.writeString(
                folder.resolve("whole.csv"),
                "distance_km,elevation_m,clutter_height_m\n0,100,0\n1.5,250.5,10\n3,180,0\n5,90,0\n");
        assertSurvives(
                original,
                folder.resolve("profile.csv"),
                "loss --model itm --frequency 900 --profile",
                folder.resolve("profile.csv"));
    }

    private void assertSurvives(Path original, Path damaged, String command, Path argument) throws IOException {
        // One character to a byte, so that binary files pass through unchanged.
        String whole = Files.readString(original, StandardCharsets.ISO_8859_1);
        Files.writeString(damaged, whole, StandardCharsets.ISO_8859_1);
        Run clean = Run.in(folder, command, argument);
        assertThat(clean.exit()).as(clean.err()).isZero();
        Random random = new Random(1);
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < MUTATIONS; i++) {
            Files.writeString(damaged, mutate(whole, i % 4, random), StandardCharsets.ISO_8859_1);
            softly.assertThat(Run.in(folder, command, argument).err())
                    .as("mutation %d", i)
                    .doesNotContain("unexpected failure", "out of memory");
        }
        softly.assertAll();
    }

    private static String mutate(String whole, int kind, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int edit = 0; edit < 3 && !text.isEmpty(); edit++) {
            // Headers, where damage does most, are hit as often as all the rest.
            int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 400 : LONGEST_TEXT));
            Matcher number = Pattern.compile("-?[0-9.]+").matcher(text);
            if (kind == 0) {
                text.setCharAt(at, (char) random.nextInt(256));
            } else if (kind == 1) {
                text.delete(at, at + random.nextInt(60));
            } else if (kind == 2) {
                return text.substring(0, at);
            } else if (number.find(at)) {
                text.replace(number.start(), number.end(), ODD.get(random.nextInt(ODD.size())));
            }
        }
        return text.toString();
    }
}
