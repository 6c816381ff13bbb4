package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.commshed.project.ProjectFolder;
import org.commshed.project.TunedModelFile;
import org.commshed.testing.Mutations;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader gets seeded mutations of a real file. It must read each, or refuse it with a message of its own. */
@Timeout(600)
class DamagedFilesTest {
    private static final int MUTATIONS = 12;

    @TempDir
    Path folder;

    @ParameterizedTest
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

    /** Found by a deeper search: the library made room for the 1,600 million values that this entry claims. */
    @Test
    void aTiffEntryThatClaimsMoreThanTheFileHolds() throws IOException {
        ByteBuffer tiff = ByteBuffer.wrap(Files.readAllBytes(Run.TERRAIN)).order(ByteOrder.LITTLE_ENDIAN);
        tiff.putInt(tiff.getInt(4) + 2 + 4, 1_600_000_000);

        assertThat(Run.in(folder, "inspect", Files.write(folder.resolve("claims.tif"), tiff.array()))
                        .err())
                .contains("claims.tif", "tag 256 is longer than the file");
    }

    /** Files that come with others: the first is damaged, and the last is the one that is named. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "antennas/DB413-B.el DB413-B.az",
                "geodata/ascii-grid/ST42.prj ST42.asc",
                "geodata/buildings/lorient.dbf lorient.shx lorient.prj lorient.shp",
                "geodata/buildings/lorient.shp lorient.shx lorient.prj lorient.dbf lorient.shp",
                "geodata/sao-tome/n00_e006_3arc_v2.dt1",
                "geodata/srtm/S29W072.hgt.zip"
            })
    void inspectingWithCompanions(String names) throws IOException {
        List<String> parts = List.of(names.split(" "));
        Path original = Run.shared("field/" + parts.get(0));
        Path named = folder.resolve(original.getFileName());
        for (String name : parts.subList(1, parts.size())) {
            named = Files.copy(original.resolveSibling(name), folder.resolve(name));
        }
        assertSurvives(original, folder.resolve(original.getFileName()), "inspect", named);
    }

    /** Damage to an archive's bytes mostly fails its checksum, and never reaches the parser of what is inside. */
    @ParameterizedTest
    @CsvSource({
        "antennas/SV460-SF2SNM.pafx, antenna.paf",
        "antennas/SV460-SF2SNM.pafx, SV460-SF2SNM_0890.pap",
        "sites/uke-5g2600.xlsx, xl/worksheets/sheet1.xml"
    })
    void insideAnArchive(String name, String entry) throws IOException {
        Path original = Run.shared("field/" + name);
        Path archive = Files.write(folder.resolve(original.getFileName()), Files.readAllBytes(original));
        String whole;
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            whole = Files.readString(zip.getPath(entry), StandardCharsets.ISO_8859_1);
        }
        assertSurvives(whole, "inspect", archive, text -> {
            try (FileSystem zip = FileSystems.newFileSystem(archive)) {
                Files.writeString(zip.getPath(entry), text, StandardCharsets.ISO_8859_1);
            }
        });
    }

    /** A slash stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "site.qth|inspect|WNJU/40 48 8.0/74 14 47.0/100 m",
                "plain.csv|inspect|angle,horizontal,vertical/0,0,0/45,3,20/90,12,25/135,20,25/180,25,25/225,20,25/270,12,25/315,3,20",
                "timed.csv|inspect|time,lat,lon,rsrp/2024-01-02 10:00:01.5,50.1,8.1,-80/1704189602,50.2,8.1,-90/02.01.2024 10:00:03,50.3,8.1,-70",
                "spectrum.csv|reliability --wanted -70 --interferers -90 --offsets 5 --trials 10 --filter FILE --spectrum|offset_khz,level_db/-10,-40/-2,0/2,0/10,-40"
            })
    void aSmallTable(String name, String command, String lines) throws IOException {
        Path file = folder.resolve(name);
        Path original = Files.writeString(folder.resolve("whole"), lines.replace('/', '\n'));
        assertSurvives(original, file, command.replace("FILE", original.toString()), file);
    }

    @Test
    void theCurvesOfP1546() throws IOException {
        Path file = folder.resolve("curves.csv");
        assertSurvives(
                Run.shared("reference/p1546/curves.csv"),
                file,
                "loss --model p1546 --frequency 100 --distance 5 --p1546-tables",
                file);
    }

    @Test
    void aTunedModelAndEveryEntryOfAProject() throws IOException {
        Path fixture = Run.ROOT.resolve("engine/src/test/resources/format-1");
        Path whole = folder.resolve("whole.json");
        TunedModelFile.write(
                new ProjectFolder(fixture).read().fieldwork().models().get(0), whole);
        Path model = folder.resolve("model.json");
        assertSurvives(whole, model, "loss --frequency 900 --distance 2 --tuned", model);

        // On one line, so that the damage reaches the end of it.
        Path compact = Files.writeString(
                whole,
                Files.readString(fixture.resolve(ProjectFolder.FILE_NAME)).replaceAll("\\n *", ""));
        assertSurvives(compact, folder.resolve(ProjectFolder.FILE_NAME), "acceptance", folder);
    }

    @Test
    void aWorldFileAndAGeoPackage() throws IOException {
        Run.in(
                        folder,
                        "coverage --json --at 36.6,-84.2 --frequency 900 --radius 0.3 --also gpkg --terrain",
                        Run.TERRAIN,
                        "--out",
                        folder.resolve("map.tif"))
                .json();
        Path damaged = folder.resolve("damaged.gpkg");
        assertSurvives(folder.resolve("map.gpkg"), damaged, "inspect", damaged);

        Path plain = folder.resolve("plain.tif");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_USHORT_GRAY), "tiff", plain.toFile());
        Path whole = Files.writeString(folder.resolve("whole"), "30.0\n0\n0\n-30.0\n500000\n4000000\n");
        assertSurvives(whole, folder.resolve("plain.tfw"), "inspect --assume-epsg 32616", plain);
    }

    private interface Damage {
        void write(String content) throws IOException;
    }

    private void assertSurvives(Path original, Path damaged, String command, Path argument) throws IOException {
        // One character to a byte, so that binary files pass through unchanged.
        assertSurvives(
                Files.readString(original, StandardCharsets.ISO_8859_1),
                command,
                argument,
                text -> Files.writeString(damaged, text, StandardCharsets.ISO_8859_1));
    }

    private void assertSurvives(String whole, String command, Path argument, Damage damage) throws IOException {
        damage.write(whole);
        Run clean = Run.in(folder, command, argument);
        assertThat(clean.exit()).as(clean.err()).isZero();
        List<String> failures = new ArrayList<>();
        Iterator<String> mutations =
                Mutations.of(whole, whole.length() > 1 << 20 ? 4 : MUTATIONS).iterator();
        while (mutations.hasNext()) {
            damage.write(mutations.next());
            String err = Run.in(folder, command, argument, "--verbose").err();
            if (err.contains("unexpected failure") || err.contains("out of memory")) {
                failures.add(err.lines()
                        .filter(line -> line.matches("commshed:.*|.*at org.commshed.*"))
                        .limit(3)
                        .collect(Collectors.joining("\n")));
            }
        }
        assertThat(failures.stream().distinct())
                .as("%s", argument.getFileName())
                .isEmpty();
    }
}
