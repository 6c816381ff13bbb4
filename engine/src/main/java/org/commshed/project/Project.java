package org.commshed.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.Beam;
import org.commshed.antenna.RadiationPattern;
import org.commshed.calibration.CellTuning;
import org.commshed.clutter.Clutter;
import org.commshed.criteria.Studies;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Layer;
import org.commshed.link.Link;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a user has decided. Immutable: an edit makes a new project, which is all that undo and background work
 * need. Start from {@link #named} and use the {@code with} methods.
 *
 * @param propagation how cells predict, unless they have a way of their own
 * @param network that of the active scenario
 */
public record Project(
        String name,
        List<Layer> layers,
        Propagation propagation,
        Receiver receiver,
        CoverageSettings coverage,
        Network network,
        @Nullable Clutter clutter,
        List<Link> links,
        @Nullable Plan plan,
        @Nullable Fieldwork fieldwork,
        @Nullable Studies studies) {
    public Project {
        studies = Objects.requireNonNullElse(studies, Studies.DEFAULT);
        fieldwork = Objects.requireNonNullElse(fieldwork, Fieldwork.NONE);
        links = List.copyOf(links);
        if (name.isBlank()) {
            throw new InvalidInputException("A project needs a name");
        }
        layers = List.copyOf(layers);
        clutter = Objects.requireNonNullElse(clutter, Clutter.DEFAULT);
        plan = Objects.requireNonNullElse(plan, Plan.EMPTY);
    }

    @Override
    public Clutter clutter() {
        return Objects.requireNonNull(clutter);
    }

    public Project withClutter(Clutter value) {
        return new Project(
                name, layers, propagation, receiver, coverage, network, value, links, plan, fieldwork, studies);
    }

    /** A project with no layers and no sites, which predicts with Hata's suburban model. */
    public static Project named(String name) {
        Propagation hata = Propagation.of("hata").with("environment", "suburban");
        return new Project(
                name,
                List.of(),
                hata,
                Receiver.HANDSET,
                CoverageSettings.DEFAULT,
                Network.EMPTY,
                Clutter.DEFAULT,
                List.of(),
                Plan.EMPTY,
                Fieldwork.NONE,
                Studies.DEFAULT);
    }

    /** The project with the path of each of its data files changed. */
    public Project withFiles(UnaryOperator<Path> move) {
        return withLayers(layers.stream()
                        .map(layer -> layer.withPath(move.apply(layer.path())))
                        .toList())
                .withFieldwork(fieldwork()
                        .withSurveys(fieldwork().surveys().stream()
                                .map(survey -> survey.withPath(move.apply(survey.path())))
                                .toList()));
    }

    /** The paths of its data files and folders. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        withFiles(file -> {
            files.add(file);
            return file;
        });
        return files;
    }

    /** How a cell predicts. */
    public Propagation propagationOf(Cell cell) {
        return Objects.requireNonNullElse(cell.propagation(), propagation);
    }

    public Project withName(String value) {
        return new Project(
                value, layers, propagation, receiver, coverage, network, clutter, links, plan, fieldwork, studies);
    }

    public Project withLayers(List<Layer> value) {
        return new Project(
                name, value, propagation, receiver, coverage, network, clutter, links, plan, fieldwork, studies);
    }

    public Project withPropagation(Propagation value) {
        return new Project(name, layers, value, receiver, coverage, network, clutter, links, plan, fieldwork, studies);
    }

    public Project withReceiver(Receiver value) {
        return new Project(
                name, layers, propagation, value, coverage, network, clutter, links, plan, fieldwork, studies);
    }

    /** Test tiles are numbered within the area, so another area drops the marks of those that are inaccessible. */
    public Project withCoverage(CoverageSettings value) {
        Studies kept = Objects.equals(value.area(), coverage.area())
                        || studies().acceptance().inaccessibleTiles().isEmpty()
                ? studies
                : studies().withAcceptance(studies().acceptance().withInaccessibleTiles(List.of()));
        return new Project(name, layers, propagation, receiver, value, network, clutter, links, plan, fieldwork, kept);
    }

    public Project withNetwork(Network value) {
        return new Project(
                name, layers, propagation, receiver, coverage, value, clutter, links, plan, fieldwork, studies);
    }

    @Override
    public Plan plan() {
        return Objects.requireNonNull(plan);
    }

    public Project withPlan(Plan value) {
        return new Project(
                name, layers, propagation, receiver, coverage, network, clutter, links, value, fieldwork, studies);
    }

    public Project withLinks(List<Link> value) {
        return new Project(
                name, layers, propagation, receiver, coverage, network, clutter, value, plan, fieldwork, studies);
    }

    @Override
    public Fieldwork fieldwork() {
        return Objects.requireNonNull(fieldwork);
    }

    public Project withFieldwork(Fieldwork value) {
        return new Project(
                name, layers, propagation, receiver, coverage, network, clutter, links, plan, value, studies);
    }

    /** What the tuned model of a cell at a position does to its level, beyond what {@link #propagationOf} holds. */
    public CellTuning tuningOf(LatLon position, Cell cell) {
        return fieldwork()
                .modelOf(propagationOf(cell))
                .map(model -> model.at(position, cell))
                .orElse(CellTuning.NONE);
    }

    /** The spread of a cell's true level about its prediction, if it uses a tuned model: the σ for reliability. */
    public OptionalDouble sigmaDbOf(Cell cell) {
        return fieldwork().modelOf(propagationOf(cell)).stream()
                .mapToDouble(model -> model.provenance().sigmaDb())
                .findFirst();
    }

    /**
     * Changes the active network. What the change adds gets another id if a link, a result, a survey or another scenario knows its own;
     * {@link #withNetwork} takes ids as they are.
     */
    public Project editNetwork(UnaryOperator<Network> change) {
        return NetworkEdit.apply(this, change.apply(network));
    }

    public Project editPlan(UnaryOperator<Plan> change) {
        return withPlan(change.apply(plan()));
    }

    /** Whether a cell takes part in calculations: it is active, and the filter lets it through. */
    public boolean isInPlay(Site site, Cell cell) {
        return cell.active() && plan().filter().accepts(site, cell);
    }

    public List<Cell> cellsInPlay() {
        return network.sites().stream()
                .flatMap(site -> site.cells().stream().filter(cell -> isInPlay(site, cell)))
                .toList();
    }

    /** The pattern that a cell names; empty if it names none, or one that is unknown. */
    public Optional<AntennaPattern> tabulatedPatternOf(Cell cell) {
        return Optional.ofNullable(cell.patternName()).flatMap(plan()::pattern);
    }

    /** A cell's pattern with its electrical tilt, before it is aimed: the one that it names, or else its parametric one. */
    public RadiationPattern patternOf(Cell cell) {
        return tabulatedPatternOf(cell)
                .map(pattern -> pattern.radiation(cell.electricalTiltDeg()))
                .orElseGet(cell::pattern);
    }

    public Beam beamOf(Cell cell) {
        return tabulatedPatternOf(cell).map(AntennaPattern::beam).orElseGet(cell.antenna()::beam);
    }

    /** The power that a cell radiates along its main beam, relative to an isotropic antenna. */
    public double eirpDbm(Cell cell) {
        return cell.powerDbm() - cell.feederLossDb() + patternOf(cell).peakGainDbi();
    }

    public Project withStudies(Studies value) {
        return new Project(
                name, layers, propagation, receiver, coverage, network, clutter, links, plan, fieldwork, value);
    }

    @Override
    public Studies studies() {
        return Objects.requireNonNull(studies);
    }
}
