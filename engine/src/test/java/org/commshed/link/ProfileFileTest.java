package org.commshed.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commshed.profile.Profile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distance_km,elevation_m\n0,100\n1.5,250.5\n3,90\n",
                "Höhenprofil\r\n\r\nDISTANCE (km);Elevation [m]\r\n0;100\r\n1,5;250,5\r\n;\r\n3;90\r\n",
                "\ufeffElevation\tnote\tDistance (m)\n100\tmast\t0\n250.5\thill top\t1,500\n90\t\t3,000\n",
                "sep=,\n\"distance_km\",\"elevation_m\"\n\"0\",\"100\"\n\"1,5\",\"250,5\"\n\"3\",\"90\"",
                "# a comment\ndistance_km   elevation_m\n  0   100\n1.5 250.5\n  3    90\n"
            })
    void readsAsPeopleSaveIt(String text) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            String content = encoding.equals("UTF-8") ? text : text.replace("\ufeff", "");
            Profile profile =
                    ProfileFile.read(Files.writeString(folder.resolve("p.csv"), content, Charset.forName(encoding)));

            assertThat(List.of(profile.distanceM(1), profile.groundAmslM(1), profile.lengthM()))
                    .as(encoding)
                    .containsExactly(1500.0, 250.5, 3000.0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distance_km,elevation_m/0,1/1,x|line 3: elevation_m must be a number, not 'x'",
                "distance_km,elevation_m/0,1/2,1/1,1|line 4: distances must increase",
                "distance_km,elevation_m/0,1/1,-32768|line 3: elevation_m must be from -500",
                "distance_km,depth/0,1/1,1|no column 'elevation'",
                "distance_km,elevation_m/0,1|at least two points"
            })
    void namesTheFileTheLineAndTheCause(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), lines.replace('/', '\n'));

        assertThatThrownBy(() -> ProfileFile.read(file))
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }
}
