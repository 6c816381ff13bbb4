package org.commshed.desktop.network;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.commshed.antenna.Antenna;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.session.Session;
import org.commshed.network.Cell;
import org.commshed.quantity.Measure;

/** The fields of one cell, or of several at once. */
final class CellFields {
    private final Session session;

    CellFields(Session session) {
        this.session = session;
    }

    /** A form over the cells with some ids. */
    Form<Cell> formOver(Supplier<Set<Integer>> ids) {
        return new Form<>(
                session.look(),
                () -> cells(ids.get()),
                (name, change) ->
                        session.document().editNetwork(name, network -> network.editCells(ids.get(), change)));
    }

    List<Cell> cells(Set<Integer> ids) {
        return session.project().network().cells().stream()
                .filter(cell -> ids.contains(cell.id()))
                .toList();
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
        addAntenna(form.part(
                Cell::antenna, (cell, antenna) -> cell.edit().antenna(antenna).build()));
        form.section("Transmitter");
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
        form.fact("EIRP", cell -> session.look().format(Measure.POWER_DBM, cell.eirpDbm(), 1));
        form.fact("ERP", cell -> session.look().format(Measure.POWER_DBM, cell.eirpDbm() - Measure.DIPOLE_GAIN_DBI, 1));
        addPropagation(form);
    }

    private static void addAntenna(Form<Antenna> form) {
        form.choice(
                "Pattern",
                "The shape of the beam.",
                List.of(Antenna.Shape.values()),
                Choosers::label,
                Antenna::shape,
                Antenna::withShape);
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
        ModelAdvice.add(
                form,
                session,
                Function.identity(),
                (id, cells) -> session.document()
                        .editNetwork(
                                "use the recommended model",
                                network -> network.editCells(
                                        cells.stream().map(Cell::id).collect(Collectors.toSet()),
                                        cell -> cell.edit()
                                                .propagation(session.project()
                                                        .propagationOf(cell)
                                                        .withModel(id))
                                                .build())));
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
