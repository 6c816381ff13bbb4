package org.commshed.desktop.network;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.commshed.antenna.Antenna;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellRow;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Technology;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;

/** The fields of one cell, or of several at once. */
final class CellFields {
    private final Session session;

    private final ModelAdvice advice;

    CellFields(Session session, ModelAdvice advice) {
        this.advice = advice;
        this.session = session;
    }

    /** A form over the cells with some ids. */
    Form<Cell> formOver(Supplier<Set<Integer>> ids) {
        return new Form<>(
                session.look(),
                perNetwork(ids, network -> cells(ids.get())),
                (name, change) ->
                        session.document().editNetwork(name, network -> network.editCells(ids.get(), change)));
    }

    List<Cell> cells(Set<Integer> ids) {
        return session.project().network().cells().stream()
                .filter(cell -> ids.contains(cell.id()))
                .toList();
    }

    /** Works something out once for each state of the network and of some ids, since every field of a form asks for it. */
    <T> Supplier<T> perNetwork(Supplier<Set<Integer>> ids, Function<Network, T> work) {
        AtomicReference<@Nullable Worked<T>> kept = new AtomicReference<>();
        return () -> {
            Network network = session.project().network();
            Worked<T> last = kept.get();
            if (last == null || !last.isOf(network, ids.get())) {
                last = new Worked<>(network, ids.get(), work.apply(network));
                kept.set(last);
            }
            return last.value();
        };
    }

    private record Worked<T>(Network network, Set<Integer> ids, T value) {

        @SuppressWarnings("ReferenceEquality") // To compare their contents would cost as much as the work.
        boolean isOf(Network otherNetwork, Set<Integer> otherIds) {
            return network == otherNetwork && ids == otherIds;
        }
    }

    void addTo(Form<Cell> form, boolean withAzimuth) {
        form.check(
                "Active",
                "Whether it transmits, and so takes part in coverage and interference.",
                Cell::active,
                (cell, on) -> cell.edit().active(on).build());
        form.section("Antenna");
        number(form, "Height", "Above the ground.", Measure.LENGTH_M, Cell::heightM, Cell.Builder::heightM);
        if (withAzimuth) {
            number(
                    form,
                    "Azimuth",
                    "Clockwise from true north. You can also drag the wedge on the map.",
                    Measure.DEGREES,
                    Cell::azimuthDeg,
                    Cell.Builder::azimuthDeg);
        }
        number(
                form,
                "Mechanical tilt",
                "Positive is down. It lowers the front lobe and raises the back.",
                Measure.DEGREES,
                Cell::mechanicalTiltDeg,
                Cell.Builder::mechanicalTiltDeg);
        number(
                form,
                "Electrical tilt",
                "Positive is down. It lowers the beam all round.",
                Measure.DEGREES,
                Cell::electricalTiltDeg,
                Cell.Builder::electricalTiltDeg);
        addPattern(form);
        addTransmitter(form);
        addIdentity(form, withAzimuth);
        addPropagation(form);
    }

    private void addPattern(Form<Cell> form) {
        form.varying(
                cells -> antennaNames(cells.get(0)),
                (names, stretch) -> stretch.choice(
                        "Pattern",
                        "A shape given by its figures, or a pattern of the library (Network ▸ Antenna library).",
                        names,
                        name -> name,
                        cell -> CellColumn.ANTENNA.text(rowOf(cell), session.project()),
                        (cell, name) -> CellColumn.ANTENNA
                                .with(rowOf(cell), name, session.project())
                                .cell()));
        form.when(
                cell -> cell.patternName() == null,
                own -> addAntenna(own.part(
                        Cell::antenna,
                        (cell, antenna) -> cell.edit().antenna(antenna).build())));
        form.when(
                cell -> cell.patternName() != null,
                named -> named.fact(
                        "Gain",
                        cell -> session.look()
                                .format(
                                        Measure.GAIN_DBI,
                                        session.project().patternOf(cell).peakGainDbi(),
                                        1)));
    }

    private List<String> antennaNames(Cell cell) {
        return Stream.concat(
                        CellColumn.ANTENNA.choices(session.project()).stream(), Stream.ofNullable(cell.patternName()))
                .distinct()
                .toList();
    }

    private void addIdentity(Form<Cell> form, boolean ofCells) {
        form.section("Identity");
        if (ofCells) {
            column(form, CellColumn.CELL_ID, "", "The identity that the network broadcasts.");
            column(form, CellColumn.PCI, "", "The physical cell identity.");
        }
        column(
                form,
                CellColumn.FLAGS,
                "",
                "Your own labels for cells, with commas between. The filter can choose by them.");
    }

    /** Adds a field that reads and writes as a column of the cell table does. */
    private void column(Form<Cell> form, CellColumn column, String unit, String tip) {
        form.text(
                column.label(),
                tip,
                () -> unit,
                cell -> column == CellColumn.REFERENCE_POWER && cell.resourceBlocks() > 0
                        ? Numbers.fixed(cell.effectiveReferencePowerDbm(), 1)
                        : "",
                cell -> column.text(rowOf(cell), session.project()),
                (cell, typed) ->
                        column.with(rowOf(cell), typed, session.project()).cell());
    }

    private CellRow rowOf(Cell cell) {
        return new CellRow(session.project().network().siteOf(cell.id()).orElseThrow(), cell);
    }

    private void addTransmitter(Form<Cell> form) {
        form.section("Transmitter");
        form.choice(
                "Technology",
                "It decides whether there is an RSRP, and how the power is shared.",
                List.of(Technology.values()),
                Technology::label,
                Cell::technology,
                (cell, technology) -> cell.edit().technology(technology).build());
        number(
                form,
                "Frequency",
                "The centre of the channel.",
                Measure.FREQUENCY_MHZ,
                Cell::frequencyMhz,
                Cell.Builder::frequencyMhz);
        number(
                form,
                "Bandwidth",
                "The width of the channel, for noise and interference.",
                Measure.FREQUENCY_MHZ,
                Cell::bandwidthMhz,
                Cell.Builder::bandwidthMhz);
        column(
                form,
                CellColumn.CHANNEL,
                "",
                "Cells with one frequency and different channel numbers are that many bandwidths apart.");
        number(
                form,
                "Power",
                "The transmitter's output, before the feeder.",
                Measure.POWER_DBM,
                Cell::powerDbm,
                Cell.Builder::powerDbm);
        number(
                form,
                "Feeder loss",
                "Cables, connectors and combiners.",
                Measure.DECIBELS,
                Cell::feederLossDb,
                Cell.Builder::feederLossDb);
        form.fact(
                "EIRP",
                cell -> session.look()
                        .format(Measure.POWER_DBM, session.project().eirpDbm(cell), 1));
        form.fact(
                "ERP",
                cell -> session.look()
                        .format(Measure.POWER_DBM, session.project().eirpDbm(cell) - Measure.DIPOLE_GAIN_DBI, 1));
        column(form, CellColumn.LOAD, "%", "The share of the time that it transmits, and so interferes.");
        form.folded("Reference signal and uplink", more -> {
            column(
                    more,
                    CellColumn.REFERENCE_POWER,
                    "dBm",
                    "The power of one resource element. Left empty, it is an even share of the power.");
            column(more, CellColumn.UPLINK_GAIN, "dB", "From diversity or a masthead amplifier.");
            column(more, CellColumn.UPLINK_SENSITIVITY, "dBm", "The least level that the cell can use.");
        });
    }

    private static void addAntenna(Form<Antenna> form) {
        form.when(antenna -> antenna.shape() != Antenna.Shape.ISOTROPIC, beam -> {
            beam.number("Gain", "Along the main beam.", Measure.GAIN_DBI, Antenna::gainDbi, Antenna::withGainDbi);
            beam.number(
                    "Vertical beam",
                    "The width between the half-power points.",
                    Measure.DEGREES,
                    Antenna::verticalBeamwidthDeg,
                    (antenna, width) -> antenna.withBeamwidthsDeg(antenna.horizontalBeamwidthDeg(), width));
        });
        form.when(antenna -> antenna.shape() == Antenna.Shape.SECTOR, sector -> {
            sector.number(
                    "Horizontal beam",
                    "The width between the half-power points.",
                    Measure.DEGREES,
                    Antenna::horizontalBeamwidthDeg,
                    (antenna, width) -> antenna.withBeamwidthsDeg(width, antenna.verticalBeamwidthDeg()));
            sector.number(
                    "Front to back",
                    "How much weaker the back is than the front.",
                    Measure.DECIBELS,
                    Antenna::frontToBackDb,
                    Antenna::withFrontToBackDb);
        });
    }

    private void addPropagation(Form<Cell> form) {
        form.section("Propagation");
        form.check(
                "Use the project's model",
                "Untick it to give these cells a model of their own.",
                cell -> cell.propagation() == null,
                (cell, shared) -> cell.edit()
                        .propagation(shared ? null : session.project().propagationOf(cell))
                        .build());
        form.when(
                cell -> cell.propagation() != null,
                own -> PropagationFields.add(
                        own.part(
                                cell -> session.project().propagationOf(cell),
                                (cell, choice) ->
                                        cell.edit().propagation(choice).build()),
                        session.catalog()));
        advice.addTo(form, Function.identity());
    }

    private static void number(
            Form<Cell> form,
            String label,
            String tip,
            Measure measure,
            ToDoubleFunction<Cell> get,
            BiFunction<Cell.Builder, Double, Cell.Builder> set) {
        form.number(
                label,
                tip,
                measure,
                get,
                (cell, value) -> set.apply(cell.edit(), value).build());
    }
}
