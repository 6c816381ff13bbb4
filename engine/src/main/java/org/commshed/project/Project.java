package org.commshed.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.commshed.clutter.Clutter;
import org.commshed.geodata.Layer;
import org.commshed.link.Link;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a user has decided. Immutable: an edit makes a new project, which is all that undo and background work
 * need. Start from {@link #named} and use the {@code with} methods.
 *
 * @param propagation how cells predict, unless they have a way of their own
 */
public record Project(
        String name,
        List<Layer> layers,
        Propagation propagation,
        Receiver receiver,
        CoverageSettings coverage,
        Network network,
        @Nullable Clutter clutter,
        List<Link> links) {
    public Project {
        links = List.copyOf(links);
        if (name.isBlank()) {
            throw new InvalidInputException("A project needs a name");
        }
        layers = List.copyOf(layers);
        clutter = Objects.requireNonNullElse(clutter, Clutter.DEFAULT);
    }

    @Override
    public Clutter clutter() {
        return Objects.requireNonNull(clutter);
    }

    public Project withClutter(Clutter value) {
        return new Project(name, layers, propagation, receiver, coverage, network, value, links);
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
                List.of());
    }

    /** The project with the path of each of its data files changed. */
    public Project withFiles(UnaryOperator<Path> move) {
        return withLayers(layers.stream()
                .map(layer -> layer.withPath(move.apply(layer.path())))
                .toList());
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
        return new Project(value, layers, propagation, receiver, coverage, network, clutter, links);
    }

    public Project withLayers(List<Layer> value) {
        return new Project(name, value, propagation, receiver, coverage, network, clutter, links);
    }

    public Project withPropagation(Propagation value) {
        return new Project(name, layers, value, receiver, coverage, network, clutter, links);
    }

    public Project withReceiver(Receiver value) {
        return new Project(name, layers, propagation, value, coverage, network, clutter, links);
    }

    public Project withCoverage(CoverageSettings value) {
        return new Project(name, layers, propagation, receiver, value, network, clutter, links);
    }

    public Project withNetwork(Network value) {
        return new Project(name, layers, propagation, receiver, coverage, value, clutter, links);
    }

    public Project withLinks(List<Link> value) {
        return new Project(name, layers, propagation, receiver, coverage, network, clutter, value);
    }
}
