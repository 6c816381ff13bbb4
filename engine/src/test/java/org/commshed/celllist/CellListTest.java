package org.commshed.celllist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.commshed.antenna.Antenna;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.geo.LatLon;
import org.commshed.geo.MissingCoordinateSystem;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Presets;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.network.Technology;
import org.commshed.project.Project;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellListTest {
    private static final Project BLANK = Project.named("Test");
    private static final ListDefaults ANY = new ListDefaults(null, 30.0, 900.0);
    private static final String CLEAN = """
            name,lat,lon,height_m,frequency_mhz,power_dbm,azimuth_deg
            Höhe-1,36.5,-84.25,30.48,1842.5,40,0
            Höhe-2,36.5,-84.25,30.48,1842.5,40,120.5
            Vallée,36.625,-84.125,15.24,900,30,
            """;

    @TempDir
    Path folder;

    @Test
    void rowsAtOnePositionFormASite() throws IOException {
        List<Site> sites = read(CLEAN, StandardCharsets.UTF_8).sites();

        assertThat(sites).extracting(Site::name).containsExactly("Höhe", "Vallée");
        assertThat(sites.get(0).position()).isEqualTo(new LatLon(36.5, -84.25));
        assertThat(sites.get(0).cells()).extracting(Cell::azimuthDeg).containsExactly(0.0, 120.5);
        assertThat(sites.get(0).cells().get(0).antenna()).isEqualTo(Antenna.SECTOR);
        assertThat(sites.get(1).cells().get(0).antenna()).isEqualTo(Antenna.OMNI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void theSameListSavedOtherwiseGivesTheSameNetwork(String charset) throws IOException {
        List<Site> clean = read(CLEAN, StandardCharsets.UTF_8).sites();
        String respelt = """
                Cell Name\tLongitude\tLATITUDE\tAntenna height (ft)\tFreq [GHz]\tTx Power (W)\tBearing
                Höhe-1\t84°15'00"W\t36°30'00"N\t100\t1.8425\t10\t0
                Höhe-2\t-84 15 0\t36N30'00"\t100\t1.8425\t10\t120.5
                Vallée\tW 84°07.5'\t36:37:30\t50\t0.9\t1\tomni
                """;

        for (String text : List.of(
                CLEAN.replace(',', ';').replace('.', ','),
                "Site plan, 2024\n\n" + CLEAN.replace("\n", "\r\n,,,\r\n\r\n"),
                respelt)) {
            assertThat(read(text, Charset.forName(charset)).sites()).isEqualTo(clean);
        }
    }

    @Test
    void badRowsAndStraySitesAreListedByLine() throws IOException {
        ImportedCells read = read(
                CLEAN + "Bad,36.5,-84.2,tall,900\nNowhere,0,0,30,900\nSlip,36.5,84.2,30,900\nBare,36.5,-84.2,30,\n",
                StandardCharsets.UTF_8);

        assertThat(read.badRows()).extracting(ImportedCells.BadRow::line).containsExactly(5L, 6L, 8L);
        assertThat(read.badRows().get(0).cause()).contains("height_m", "tall");
        assertThat(read.farSites())
                .singleElement()
                .extracting(ImportedCells.FarSite::message)
                .asString()
                .contains("line 7", "Slip");
    }

    @Test
    void radiatedPowerIsKeptWhateverTheAntenna() throws IOException {
        ImportedCells read = read(
                "name,lat,lon,height_m,frequency_mhz,ERP (W),azimuth,antenna\nA,1,2,30,900,100,10,Yagi\nB,1,2,30,900,100,90,K742\n",
                StandardCharsets.UTF_8);
        Project project = read.addTo(BLANK);

        assertThat(project.network().cells())
                .allSatisfy(cell -> assertThat(project.eirpDbm(cell)).isCloseTo(52.15, within(1e-9)));
        assertThat(read.warnings()).singleElement().asString().contains("K742", "65° sector");
    }

    @ParameterizedTest
    @ValueSource(strings = {".csv", ".xlsx", ".kml", ".kmz", ".geojson"})
    void everyExportReadsBackWithItsTextIntact(String extension) throws IOException {
        List<String> names = List.of("=1+1", "<b>&amp;", "-007", "'@x", "# 1", "a,\"b\";c – d’e", "0012");
        List<Site> sites = IntStream.range(0, names.size())
                .mapToObj(i -> new Site(
                        1,
                        names.get(i),
                        new LatLon(-33.123456789 + i / 7.0, 151.2),
                        Status.TESTED,
                        List.of("+a", "b"),
                        List.of(
                                Presets.TEMPLATES
                                        .get(i)
                                        .cell()
                                        .edit()
                                        .name(names.get(i))
                                        .cellIdentity(names.get(i))
                                        .pci(i)
                                        .channel(6300)
                                        .loadPercent(35)
                                        .flags(List.of("=x"))
                                        .build(),
                                Cell.builder(2, "Second")
                                        .pattern(BuiltInPatterns.named("Yagi").orElseThrow())
                                        .active(false)
                                        .referencePowerDbm(15.2)
                                        .build())))
                .toList();
        Project project = BLANK.withNetwork(Network.EMPTY.withAdded(sites));
        Path file = folder.resolve("cells" + extension);

        CellExport.write(project, CellTable.rows(project), file);

        assertThat(read(file, ListDefaults.NONE).sites())
                .isEqualTo(project.network().sites());
        if (extension.equals(".csv")) {
            assertThat(Files.readString(file)).doesNotContainPattern("(?m)(^|,)\"?[=+@]");
        } else if (extension.equals(".kml")) {
            assertThat(Files.readString(file)).doesNotContain("<b>");
        } else if (extension.equals(".xlsx")) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                assertThat(new String(
                                zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                        .readAllBytes(),
                                StandardCharsets.UTF_8))
                        .doesNotContain("<f>");
            }
        }
    }

    @Test
    void splatSitesAreWestPositiveAndInFeet() throws IOException {
        Site site = read(Files.writeString(folder.resolve("a.qth"), "WNJU\n40 48 8.0\n74 14 47.0\n100\n"), ANY)
                .sites()
                .get(0);
        Project east = BLANK.withNetwork(new Network(List.of(site.withPosition(new LatLon(-33.5, 151.25)))));
        CellExport.write(east, CellTable.rows(east), folder.resolve("b.qth"));

        assertThat(site.position().lonDeg()).isCloseTo(-74.246389, within(1e-6));
        assertThat(site.cells().get(0).heightM()).isEqualTo(30.48);
        assertThat(Files.readAllLines(folder.resolve("b.qth")).get(2)).isEqualTo("208.75000000");
        assertThat(read(folder.resolve("b.qth"), ANY).sites())
                .isEqualTo(east.network().sites());
    }

    /** SPLAT takes a bare number as ERP in watts, and one in dBm as EIRP. 100 W of ERP is 52.15 dBm of EIRP. */
    @ParameterizedTest
    @ValueSource(strings = {"100.0", "52.15 dBm"})
    void splatPowersAreErpInWattsOrEirpInDbm(String power) throws IOException {
        Files.writeString(folder.resolve("a.lrp"), "15\n0.005\n301\n605\n5\n0\n0.5\n0.5\n" + power + " ; ERP\n");
        Site site = read(Files.writeString(folder.resolve("a.qth"), "A\n40.8\n74.2\n100\n"), ListDefaults.NONE)
                .sites()
                .get(0);

        assertThat(BLANK.eirpDbm(site.cells().get(0))).isCloseTo(52.15, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Height (ft AGL)", "Feet above ground"})
    void aColumnThatTheUserMapsKeepsTheUnitInsideItsHeading(String heading) throws IOException {
        CellList list = CellList.open(
                Files.writeString(folder.resolve("feet.csv"), "name,lat,lon," + heading + "\nA,50.1,8.2,100\n"), null);

        Site site = list.read(list.guess().with(3, CellColumn.HEIGHT), ANY, BLANK)
                .sites()
                .get(0);

        assertThat(site.cells().get(0).heightM()).isEqualTo(30.48);
    }

    /** Positions and counts are from the data folder's notes. */
    @ParameterizedTest
    @CsvSource({
        "anfr-SUP_SUPPORT.txt, 30, 46.003611, 0.355278",
        "grenoble-antennas.kmz, 100, 45.191952, 5.712932",
        "ofcom-TxAntennaDAB.csv, 200, 56.999987, -2.389944",
        "recife-bts-faulty.csv, 4, -8.068361, -3.489272",
        "swiss-site-coordinates.csv, 4, 46.210741, 6.144329",
        "uke-5g2600.xlsx, 157, 52.226944, 21.0"
    })
    void realListsImportWithDefaults(String name, int rows, double lat, double lon) {
        Path file = TestData.shared("field/sites/" + name);
        ImportedCells read = read(file, ANY);

        assertThat(read.badRows()).as("two of Ofcom's antennas are 0 m high").hasSize(name.startsWith("ofcom") ? 2 : 0);
        assertThat(read.cellCount() + read.badRows().size()).isEqualTo(rows);
        assertThat(read.sites().get(0).position().distanceM(new LatLon(lat, lon)))
                .isLessThan(0.2);
        assertThatThrownBy(() -> read(file, ListDefaults.NONE)).hasMessageContainingAll("lacks", "frequency_mhz");
    }

    @Test
    void otherRealListsAskOrNameWhatTheyLack() {
        CellList grenoble = CellList.open(TestData.shared("field/sites/grenoble-antennas.csv"), null);

        assertThatThrownBy(() -> grenoble.read(grenoble.guess(), ANY, BLANK))
                .isInstanceOf(MissingCoordinateSystem.class);
        assertThat(grenoble.read(grenoble.guess().withEpsg(3945), ANY, BLANK)
                        .sites()
                        .get(0)
                        .position()
                        .distanceM(new LatLon(45.19196, 5.71291)))
                .isLessThan(2);
        for (String name : List.of("ofcom-TxParamsDAB.csv", "swiss-site-sectors.csv")) {
            assertThatThrownBy(() -> read(TestData.shared("field/sites/" + name), ANY))
                    .hasMessageContaining("lacks the columns lat, lon");
        }
        assertThat(read(TestData.shared("field/sites/recife-bts-faulty.csv"), ANY)
                        .farSites())
                .hasSize(1);
    }

    @Test
    void aCorrectedMappingIsRememberedAndATemplateFillsTheRest() throws IOException {
        CellList list = CellList.open(
                Files.writeString(folder.resolve("odd.csv"), "name,lat,lon,Pole (ft)\nA,50.1,8.2,100\n"), null);
        ColumnMapping remembered =
                ColumnMapping.fromText(list.guess().with(3, CellColumn.HEIGHT).toText());

        Site site = list.read(remembered, ListDefaults.of(Presets.TEMPLATES.get(0)), BLANK)
                .sites()
                .get(0);

        assertThat(site.cells()).extracting(Cell::name).containsExactly("A-1", "A-2", "A-3");
        assertThat(site.cells()).extracting(Cell::azimuthDeg).containsExactly(0.0, 120.0, 240.0);
        assertThat(site.cells()).allMatch(cell -> cell.heightM() == 30.48 && cell.frequencyMhz() == 806);
    }

    @Test
    void cellsThatAlreadyNameAnImportedPatternTakeItsTilt() {
        AntennaPattern upright =
                BuiltInPatterns.named("Sector 65°").orElseThrow().withName("panel.msi");
        AntennaPattern tilted = upright.withVertical(upright.vertical().rotated(6));
        Project waiting = BLANK.withNetwork(Network.EMPTY
                .withNewSite(new LatLon(50, 8))
                .editCells(
                        Set.of(1), cell -> cell.edit().patternName("panel.msi").build()));

        Project project = new ImportedCells(List.of(), List.of(), List.of(), List.of(tilted), List.of(), List.of())
                .addTo(waiting);

        assertThat(project.patternOf(project.network().cell(1).orElseThrow()).gainDbi(0, 6))
                .isCloseTo(17.5, within(1e-3));
    }

    @Test
    void aSiteTakesItsStatusAndFlagsFromAnyOfItsRowsAndWarnsIfTheyDisagree() throws IOException {
        String headings = "site,lat,lon,height_m,frequency_mhz,status,site_flags\n";
        ImportedCells agreeing =
                read(headings + "A,50,8,30,900,,x\nA,50,8,30,900,rejected,y\n", StandardCharsets.UTF_8);
        ImportedCells differing =
                read(headings + "A,50,8,30,900,operative,\nB,50,8,30,900,rejected,\n", StandardCharsets.UTF_8);

        assertThat(agreeing.sites().get(0).status()).isEqualTo(Status.REJECTED);
        assertThat(agreeing.sites().get(0).flags()).containsExactly("x", "y");
        assertThat(agreeing.warnings()).isEmpty();
        assertThat(differing.sites().get(0).status()).isEqualTo(Status.OPERATIVE);
        assertThat(differing.warnings()).singleElement().asString().contains("Line 3", "rejected", "'A'", "operative");
    }

    @Test
    void aBandIsNoGeneration() {
        assertThat(Stream.of("5 GHz", "2GHz", "4 GHz").flatMap(band -> Technology.find(band).stream()))
                .isEmpty();
        assertThat(Technology.find("5G 3.5 GHz")).contains(Technology.NR);
    }

    private ImportedCells read(String text, Charset charset) throws IOException {
        return read(Files.writeString(folder.resolve("list.csv"), text, charset), ListDefaults.NONE);
    }

    private static ImportedCells read(Path file, ListDefaults defaults) {
        CellList list = CellList.open(file, null);
        return list.read(list.guess(), defaults, BLANK);
    }
}
