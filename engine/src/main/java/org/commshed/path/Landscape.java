package org.commshed.path;

import java.util.HashMap;
import java.util.Map;
import org.commshed.building.Buildings;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.clutter.LandCover;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.model.Numbers;
import org.commshed.model.Trace;
import org.commshed.network.Indoor;
import org.commshed.network.Receiver;
import org.commshed.prediction.Propagation;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * Geodata as a project's clutter settings read it. Two are equal if they give the same losses, so colours, names, σ, indoor
 * losses and layers that are only shown do not count. Thread-safe.
 */
public final class Landscape {
    /** Land is seldom deeper than this outside the great hollows. */
    private static final double DEEPEST_LAND_M = -20;

    private static final String SEA_BED =
            "Some ground lies far below sea level, and is taken as land. If it is sea bed, add land cover that marks the water";
    private static final String ON_CANOPY =
            "The terrain is a surface model and there is no land cover, so antennas stand on top of its trees and roofs";

    private final Geodata geodata;
    private final Classifier classifier;
    private final ClutterUse use;
    private final Sea sea;
    private final boolean bare;
    private final boolean onCanopy;
    private final Key key;
    private final int hash;

    private record Key(
            Terrain terrain,
            LandCover landCover,
            Buildings buildings,
            @Nullable Clutter clutter) {}

    public Landscape(Geodata geodata, Clutter clutter) {
        this.geodata = geodata;
        classifier = geodata.classifier(clutter);
        use = classifier.isEmpty() ? ClutterUse.NONE : clutter.use();
        sea = new Sea(geodata.terrain(), classifier);
        bare = classifier.isEmpty() && geodata.buildings().bounds().isEmpty();
        onCanopy = classifier.isEmpty() && geodata.terrain().hasSurfaceModel();
        Clutter physical = new Clutter(
                use,
                clutter.classes().stream()
                        .map(row -> new ClutterClass(
                                row.id(), "-", row.cover(), 0, row.heightM(), row.lossDb(), row.environment(), 0, 0))
                        .toList(),
                clutter.areas().stream()
                        .map(area -> new ClutterArea("", area.area(), area.classId()))
                        .toList());
        key = new Key(
                geodata.terrain(), geodata.landCover(), geodata.buildings(), classifier.isEmpty() ? null : physical);
        hash = key.hashCode();
    }

    /** A choice with the ends of the path among its settings, but for those that the user has set. A map has no receiver. */
    public static Propagation located(Propagation choice, LatLon transmitter, @Nullable LatLon receiver) {
        Map<String, String> settings = new HashMap<>(choice.settings());
        settings.putIfAbsent("tx_lat", Numbers.fixed(transmitter.latDeg(), 7));
        settings.putIfAbsent("tx_lon", Numbers.fixed(transmitter.lonDeg(), 7));
        if (receiver != null) {
            settings.putIfAbsent("rx_lat", Numbers.fixed(receiver.latDeg(), 7));
            settings.putIfAbsent("rx_lon", Numbers.fixed(receiver.lonDeg(), 7));
        }
        return choice.withSettings(settings);
    }

    public Geodata geodata() {
        return geodata;
    }

    public Classifier classifier() {
        return classifier;
    }

    /** Whether there is nothing but terrain. */
    public boolean isBare() {
        return bare;
    }

    /** A receiver as it is at one place: an indoor loss that comes from the clutter class becomes that class's. */
    public Receiver receiverAt(Receiver receiver, LatLon place) {
        return receiver.indoor().kind() == Indoor.Kind.CLUTTER_CLASS
                ? receiver.withIndoor(Indoor.fixed(
                        classifier.at(place).map(ClutterClass::indoorLossDb).orElse(0.0)))
                : receiver;
    }

    /** Reports the doubts that the terrain leaves about a path from a position, given its lowest ground. */
    public void warnOfTerrain(LatLon from, double lowestGroundAmslM, Trace trace) {
        if (onCanopy) {
            trace.warn(ON_CANOPY);
        }
        if (classifier.isEmpty()
                && lowestGroundAmslM < DEEPEST_LAND_M
                && !Sea.meetsHollow(new Bounds(
                        from.lonDeg() - 0.3, from.latDeg() - 0.3, from.lonDeg() + 0.3, from.latDeg() + 0.3))) {
            trace.warn(SEA_BED);
        }
    }

    /** The project's choice; none where there is no land cover to use. */
    ClutterUse use() {
        return use;
    }

    Sea sea() {
        return sea;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Landscape that && hash == that.hash && key.equals(that.key));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
