package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** German has a decimal comma, and Turkish has an i whose capital is not I. Neither changes a result, nor does a path. */
class LocalesTest {
    @TempDir
    Path folder;

    @Test
    void everyOutputIsTheSame() throws IOException {
        // Under the C locale, Java cannot name such a file at all.
        boolean accents = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        Map<String, String> expected = outputs(Locale.US, "plain");

        assertThat(expected).containsKeys("plan/project.commshed", "link.csv", "statistics.csv", "tiles.kml");
        assertThat(outputs(Locale.GERMANY, accents ? "Köln und Umgebung" : "Koeln und Umgebung"))
                .isEqualTo(expected);
        assertThat(outputs(Locale.forLanguageTag("tr-TR"), accents ? "İzmir ığ 100% #1" : "Izmir 100% #1"))
                .isEqualTo(expected);
    }

    private Map<String, String> outputs(Locale locale, String name) throws IOException {
        Path in = Files.createDirectory(folder.resolve(name));
        Files.copy(Run.TERRAIN, in.resolve("TERRAIN.TIF"));
        Files.writeString(
                in.resolve("SITES.CSV"),
                "SITE;LATITUDE;LONGITUDE;HEIGHT (FT);FREQUENCY (GHZ);AZIMUTH;TECHNOLOGY\n"
                        + "Ridge;36,6;-84,2;98,4;0,9;120;WIFI\nMill;36,61;-84,21;60;0,9;0;LTE\n");
        Files.writeString(
                in.resolve("area.geojson"),
                "{\"type\":\"Polygon\",\"coordinates\":[[[-84.3,36.5],[-84.2,36.5],[-84.2,36.6],[-84.3,36.5]]]}");
        Map<String, String> outputs = new TreeMap<>();
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            Stream.of(
                            "new @plan --sites @SITES.CSV --terrain @TERRAIN.TIF --model ITM --radius 1.5 --resolution 100",
                            "coverage @plan --out @maps --also geojson,png",
                            "statistics @plan --out @statistics.csv",
                            "acceptance @plan --area @area.geojson --out @tiles.kml",
                            "link --from 36.6,-84.2 --to 36.62,-84.22 --frequency 5.8GHZ --terrain @TERRAIN.TIF --out @link.csv",
                            "inspect @maps/level.tif")
                    .forEach(command -> {
                        Run run = Run.in(
                                folder,
                                Stream.of(command.split(" "))
                                        .map(word -> word.startsWith("@") ? in.resolve(word.substring(1)) : word)
                                        .toArray());
                        assertThat(run.exit()).as(run.err()).isZero();
                        outputs.put(command, (run.out() + run.err()).replace(in.toString(), ""));
                    });
        } finally {
            Locale.setDefault(before);
        }
        try (Stream<Path> files = Files.walk(in)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                outputs.put(
                        in.relativize(file).toString().replace('\\', '/'),
                        file.toString().matches("(?i).*\\.(tif|png)")
                                ? Integer.toString(java.util.Arrays.hashCode(Files.readAllBytes(file)))
                                : Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return outputs;
    }
}
