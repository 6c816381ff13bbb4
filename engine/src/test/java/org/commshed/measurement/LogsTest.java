package org.commshed.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.storage.FileProblem;
import org.commshed.table.Sheet.Value;
import org.commshed.table.TableFiles;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogsTest {
    @TempDir
    Path folder;

    private static Samples read(Path file) {
        LogPreview preview = Logs.preview(file);
        assertThat(preview.question()).isNull();
        return Logs.read(preview.survey(1, preview.mapping()), Progress.NONE);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("log.txt"), text);
    }

    /** The facts are those that were counted from the files when they were collected. */
    @ParameterizedTest
    @CsvSource({
        "cellmapper.csv, CELLMAPPER, 300, -116, -75, 51.30945305",
        "gnettrack-5g.kml, POINTS, 35, -95, -72, ",
        "gnettrack-pro-dakar.txt, G_NETTRACK, 300, -164, -24, 14.663698",
        "gnettrack-ucc-cork.csv, G_NETTRACK, 300, -95, -67, 51.903751",
        "nemo-handy-three-columns.csv, TABLE, 339, -136.4, -65.1, ",
        "nemo-outdoor-lte-phone.nmf, NEMO, 197, -97.3, -44.1, 12.65917",
        "nemo-outdoor-scanner.nmf, NEMO, , -83.4, -37.3, ",
        "network-cell-info-opencellid-ottawa.csv, OPENCELLID, 200, -110, -69, 45.4144033",
        "sigcap-snapshot.txt, SIGCAP, 5, -134, -115, 35.9988374",
        "tems-gsm-scanner-export.txt, TEMS, , -121, -78, 55.75937833",
        "ttnmapper-dump.txt, TTN_MAPPER, 300, -130, -81, 51.917383"
    })
    void readsRealLogs(
            String name, LogFormat format, @Nullable Integer count, double min, double max, @Nullable Double south) {
        Path file = TestData.shared("field/logs/" + name);
        Samples samples = read(file);
        assertThat(Logs.recognises(file)).isTrue();
        assertThat(Logs.preview(file).format()).isEqualTo(format);
        assertThat(samples.valueStatistics().getMin()).isEqualTo(min);
        assertThat(samples.valueStatistics().getMax()).isEqualTo(max);
        if (count != null) {
            assertThat(samples.size()).isEqualTo(count);
            assertThat(samples.skipped()).isZero();
        }
        if (south != null) {
            assertThat(samples.bounds().southDeg()).isCloseTo(south, within(1e-6));
        }
    }

    @Test
    void countsTheTransmittersOfRealLogs() {
        assertThat(read(TestData.shared("field/logs/ttnmapper-dump.txt")).sources())
                .hasSize(28);
        assertThat(read(TestData.shared("field/logs/network-cell-info-opencellid-ottawa.csv")).sources().stream()
                        .map(Source::cellId)
                        .distinct())
                .hasSize(22);
    }

    @Test
    void asksWhereARealLogNamesNoLevel() {
        LogPreview hidden = Logs.preview(TestData.shared("field/logs/cloudrf-level-in-id-column.csv"));
        assertThat(Objects.requireNonNull(hidden.question()).likely()).containsExactly("id");
        Samples samples = Logs.read(hidden.survey(1, hidden.mapping().with(Role.LEVEL, "id")), Progress.NONE);
        assertThat(samples.size()).isEqualTo(128);
        assertThat(samples.valueStatistics().getMin()).isEqualTo(-81);

        LogPreview.Question none =
                Objects.requireNonNull(Logs.preview(TestData.shared("field/logs/meshtastic-rangetest.csv"))
                        .question());
        assertThat(none.likely()).isEmpty();
        assertThat(none.text()).contains("No column holds a level", "'rx snr' is a signal-to-noise ratio");
    }

    @Test
    void asksWhenTwoColumnsCouldBeTheLevel() throws IOException {
        LogPreview preview = Logs.preview(write("lat,lon,RSSI,RSRP\n59.9,10.7,-60,-88\n"));
        assertThat(Objects.requireNonNull(preview.question()).likely()).containsExactlyInAnyOrder("RSSI", "RSRP");
        assertThatThrownBy(() -> Logs.read(preview.survey(1, preview.mapping()), Progress.NONE))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("Which is it?");
    }

    @Test
    void dropsAndCountsByReason() throws IOException {
        Samples samples = read(write("""
                lat,lon,level
                59.9,10.7,-80
                0,0,-80
                ,,-80
                95,10.7,-80
                59.9,10.7,-200
                59.9,10.7,2147483647.0
                59.9,10.7,-
                59.9,10.7,weak
                "59°54'00""N",10.7,-81 dBm
                """));
        assertThat(samples.size()).isEqualTo(2);
        assertThat(samples.latDeg(1)).isEqualTo(59.9);
        assertThat(samples.dropped())
                .isEqualTo(Map.of(
                        Dropped.ZERO_POSITION, new Samples.Tally(1, 3),
                        Dropped.NO_POSITION, new Samples.Tally(1, 4),
                        Dropped.BAD_POSITION, new Samples.Tally(1, 5),
                        Dropped.SENTINEL, new Samples.Tally(2, 6),
                        Dropped.NO_VALUE, new Samples.Tally(1, 8),
                        Dropped.BAD_VALUE, new Samples.Tally(1, 9)));
    }

    @Test
    void readsASpreadsheetsWayOfSaving() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"),
                "Messfahrt\r\n\r\nLONGITUDE;Latitude;Path loss (dB);Rx height (ft)\r\n10,700;59,900;121,5;10\r\n",
                StandardCharsets.UTF_16);
        Samples samples = read(file);
        assertThat(samples.position(0)).isEqualTo(new LatLon(59.9, 10.7));
        assertThat(samples.isPathLoss()).isTrue();
        assertThat(samples.value(0)).isEqualTo(121.5);
        assertThat(samples.rxHeightM(0)).isCloseTo(3.048, within(1e-6));
    }

    @Test
    void aColumnThatTheUserChoseIsReadInTheUnitOfItsHeading() throws IOException {
        LogPreview preview = Logs.preview(write("lat,lon,P_dBW,Pole (ft),Field (dBµV/m)\n59.9,10.7,-110,10,25\n"));
        ColumnMapping chosen = preview.mapping().with(Role.LEVEL, "P_dBW").with(Role.RX_HEIGHT, "Pole (ft)");

        Samples samples = Logs.read(preview.survey(1, chosen), Progress.NONE);

        assertThat(samples.value(0)).isEqualTo(-80);
        assertThat(samples.rxHeightM(0)).isCloseTo(3.048, within(1e-6));
        assertThatThrownBy(() -> Logs.read(preview.survey(1, chosen.with(Role.LEVEL, "Field (dBµV/m)")), Progress.NONE))
                .hasMessageContaining("is in dBµV");
    }

    @Test
    void keepsOneDirectionOfAnAstrixLog() throws IOException {
        Samples samples = read(write("Time\tLink direction\tLatitude\tLongitude\tSignal strength\n"
                + "12:00:01\tDL\t59.9\t10.7\t-80\n12:00:02\tUL\t59.9\t10.7\t-99\n"));
        assertThat(samples.timeS(0)).isEqualTo(43_201);
        assertThat(samples.dropped()).containsOnlyKeys(Dropped.OTHER_DIRECTION);
    }

    @Test
    void keepsTheServingCellOfNetworkSurveyWhereTheFixIsGood() throws IOException {
        Samples samples = read(write("""
                # Created by Network Survey version=1.20
                deviceTime,latitude,longitude,accuracy,missionId,eci,pci,rsrp,signal,servingCell
                2024-05-31T10:00:00.500-04:00,35.1,-80.8,4,NS 1,123,7,-90,-60,true
                2024-05-31T10:00:00.500-04:00,35.1,-80.8,4,NS 1,,9,-99,-70,false
                2024-05-31T10:00:05.000-04:00,35.1,-80.8,900,NS 1,123,7,-91,-61,true
                """));
        assertThat(samples.value(0)).isEqualTo(-90);
        assertThat(samples.timeS(0))
                .isEqualTo(Instant.parse("2024-05-31T10:00:00Z").getEpochSecond() + 0.5);
        assertThat(samples.sources()).containsExactly(new Source("", "123", "7"));
        assertThat(samples.dropped()).containsOnlyKeys(Dropped.NEIGHBOUR, Dropped.POOR_FIX);
    }

    @Test
    void readsWigleBelowItsPreamble() throws IOException {
        Path file = write("""
                WigleWifi-1.4,appRelease=2.53,model=x,release=11,device=x,display=x,board=x,brand=x
                MAC,SSID,AuthMode,FirstSeen,Channel,RSSI,CurrentLatitude,CurrentLongitude,AltitudeMeters,AccuracyMeters,Type
                02:00:00:00:00:01,Farm,[ESS],2024-05-31 10:00:00,6,-71,52.1,5.1,3,5,WIFI
                """);
        assertThat(Logs.preview(file).format()).isEqualTo(LogFormat.WIGLE);
        assertThat(read(file).sources().get(0).name()).isEqualTo("02:00:00:00:00:01");
    }

    @Test
    void putsMeshtasticsLateLevelsBackOnTheirRows() throws IOException {
        Samples samples = read(write("""
                time,from,sender name,sender lat,sender long,rx lat,rx long,rx elevation,rx snr,distance,hop limit,payload,rx rssi
                10:00:00,1,Base,39.1,-84.1,39.20,-84.2,5,7.0,100,3,"seq 1"
                -71,10:00:30,1,Base,39.1,-84.1,39.21,-84.2,5,6.0,200,3,"seq 2"
                -85,"""));
        assertThat(new double[] {samples.latDeg(0), samples.value(0), samples.latDeg(1), samples.value(1)})
                .containsExactly(39.20, -71, 39.21, -85);
    }

    @Test
    void joinsNemoLevelsToPositionsAcrossMidnight() throws IOException {
        Samples samples = read(write("""
                #START,23:59:58.000,,"26.8.2018"
                GPS,23:59:59.000,,10.0000,50.0000,10
                CELLMEAS,00:00:00.000,,7,0,2,6,2,70001,125,12,-70,-99,0,70001,125,364,-66,-90
                GPS,00:00:03.000,,10.0004,50.0008,10
                CELLMEAS,00:01:00.000,,7,0,1,6,0,70001,125,364,-66,-91
                """));
        assertThat(samples.position(0)).isEqualTo(new LatLon(50.0002, 10.0001));
        assertThat(samples.value(0)).isEqualTo(-90);
        assertThat(samples.dropped()).containsOnlyKeys(Dropped.NO_POSITION);
    }

    @Test
    void stopsWhenCancelledAndRefusesAnEmptyLog() throws IOException {
        LogPreview preview = Logs.preview(write("lat,lon,level\n59.9,10.7,-80\n"));
        Survey survey = preview.survey(1, preview.mapping());
        assertThatThrownBy(() -> Logs.read(survey, new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return true;
                    }
                }))
                .isInstanceOf(CancellationException.class);
        write("lat,lon,level\n0,0,-80\n");
        assertThatThrownBy(() -> Logs.read(survey, Progress.NONE))
                .hasMessageContainingAll("log.txt", "position 0/0", "line 2");
    }

    /** A spreadsheet counts days, and its day 45365 is 14 March 2024. A 1,024th of a day is 84.375 s. */
    @Test
    void aWorkbookGivesItsSamplesAndItsTimesInSeconds() {
        Path file = folder.resolve("drive.xlsx");
        TableFiles.write(
                file,
                List.of(new org.commshed.table.Sheet(
                        "Drive",
                        List.of("Time", "Latitude", "Longitude", "RSRP (dBm)"),
                        IntStream.range(0, 3)
                                .mapToObj(i -> DoubleStream.of(45_365.5 + i / 1024.0, 48.5 + i / 100.0, 2.25, -80.5 - i)
                                        .mapToObj(Value::of)
                                        .toList())
                                .toList())));

        Samples samples = read(file);

        assertThat(Logs.recognises(file)).isTrue();
        assertThat(samples.position(2)).isEqualTo(new LatLon(48.52, 2.25));
        assertThat(samples.value(2)).isEqualTo(-82.5);
        assertThat(samples.timeS(1))
                .isEqualTo(Instant.parse("2024-03-14T12:00:00Z").getEpochSecond() + 84.375);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "14-Mar-24 09:00:02|14-Mar-24 09:00:09",
                "March 14, 2024 12:59:58 PM|March 14, 2024 1:00:05 PM",
                "14/03/2024 23:59:58|15/03/2024 00:00:05",
                "45365|45372",
                "0.375|0.37508101852"
            })
    void timesSevenSecondsApartAreReadSo(String first, String second) throws IOException {
        Samples samples =
                read(write("time;lat;lon;level\n" + first + ";59.9;10.7;-80\n" + second + ";59.9;10.8;-81\n"));

        assertThat(samples.timeS(1) - samples.timeS(0)).isEqualTo(7);
    }

    @Test
    void theDistanceTravelledIsThatOfTheGeodesics() throws IOException {
        Samples samples = read(write("lat,lon,level\n59.9,10.7,-80\n59.903,10.704,-81\n60,10.9,-82\n"));
        double firstKm = samples.position(0).distanceM(samples.position(1)) / 1000;
        double secondKm = samples.position(1).distanceM(samples.position(2)) / 1000;

        assertThat(samples.travelledKm())
                .containsExactly(new float[] {0, (float) firstKm, (float) (firstKm + secondKm)}, within(1e-5f));
    }

    /** Counted with awk: 95 of its 300 rows are at −24 dBm. */
    @Test
    void aLevelThatSticksAtTheTopOfThePhonesScaleIsPointedOut() {
        LogPreview preview = Logs.preview(TestData.shared("field/logs/gnettrack-pro-dakar.txt"));

        assertThat(Logs.read(preview.survey(1, preview.mapping()), Progress.NONE)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("95 samples are exactly -24 dBm");
    }
}
