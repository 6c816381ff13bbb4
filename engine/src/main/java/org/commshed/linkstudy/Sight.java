package org.commshed.linkstudy;

import java.util.List;
import java.util.function.DoubleFunction;
import org.commshed.clutter.ClutterUse;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Trait;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Skyline;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/**
 * Maps of what an antenna can see, after P. M. Baldassaro, RF and GIS (2001). Clutter and buildings count as obstacles.
 *
 * <p>They are swept like coverage, with a gauge of the geometry in the place of a model.
 */
public record Sight(Catalog catalog, Geodata geodata, Project project) {
    /** The greatest clearance that a map tells apart, in radii of the first Fresnel zone. */
    private static final double FULL_CLEARANCE = 2.2;

    /** The sweep adds under 0.2 to any answer for the distance within a pixel; at this scale that is nothing. */
    private static final double SCALE = 10_000;

    private static final double ON_THE_GROUND_M = 0.1;

    /** What a map of sight shows. */
    public enum Kind {
        /** 1 where the receiver is seen, and 0 where it is hidden. */
        VIEWSHED("Viewshed"),
        /** The least clearance of the path, in radii of the first Fresnel zone; negative if it is blocked. */
        CLEARANCE("Fresnel clearance"),
        /** How high above the ground a receiver must be to be seen, in metres. */
        HEIGHT_NEEDED("Height needed for line of sight");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public Legend legend() {
            return legend(UnitSystem.METRIC);
        }

        /** The legend, with its heights labelled in some units. The map's values are in metres all the same. */
        public Legend legend(UnitSystem units) {
            DoubleFunction<String> under = metres -> "< " + Numbers.fixed(units.toLength(metres), 0);
            double all = Double.POSITIVE_INFINITY;
            return new Legend(
                    this == HEIGHT_NEEDED ? "Height needed (" + units.lengthUnit() + ")" : label,
                    switch (this) {
                        case VIEWSHED -> List.of(new Legend.Entry(0.5, all, 0x1f9e89, "In sight"));
                        case CLEARANCE ->
                            List.of(
                                    new Legend.Entry(1, all, 0xfde725, "Whole zone"),
                                    new Legend.Entry(0.6, 1, 0x6ece58, "≥ 60 %"),
                                    new Legend.Entry(0.3, 0.6, 0x26828e, "≥ 30 %"),
                                    new Legend.Entry(0, 0.3, 0x482878, "In sight"));
                        case HEIGHT_NEEDED ->
                            List.of(
                                    new Legend.Entry(-all, 2, 0xfde725, under.apply(2)),
                                    new Legend.Entry(2, 10, 0x8fd744, under.apply(10)),
                                    new Legend.Entry(10, 20, 0x35b779, under.apply(20)),
                                    new Legend.Entry(20, 40, 0x26828e, under.apply(40)),
                                    new Legend.Entry(40, 80, 0x3e4989, under.apply(80)),
                                    new Legend.Entry(80, 150, 0x440154, under.apply(150)));
                    },
                    false);
        }
    }

    /** An antenna that looks out, and the receivers that it looks for. */
    public record Outlook(LatLon position, double heightM, double frequencyMhz, double rxHeightM, double kFactor) {}

    /**
     * A map out to the project's radius, at its resolution.
     *
     * @throws InvalidInputException if there is no terrain under the antenna
     */
    public Grid map(Kind kind, Outlook from, Progress progress) {
        Cell cell = Cell.builder(1, "Antenna")
                .heightM(from.heightM())
                .frequencyMhz(from.frequencyMhz())
                .build();
        Project looking = Project.named(project.name())
                .withCoverage(project.coverage())
                .withClutter(project.clutter().withUse(ClutterUse.HEIGHTS))
                .withPropagation(Propagation.of(Gauge.ID).withKFactor(from.kFactor()))
                .withReceiver(
                        Receiver.HANDSET.withHeightM(kind == Kind.HEIGHT_NEEDED ? ON_THE_GROUND_M : from.rxHeightM()))
                .withNetwork(new Network(List.of(new Site(1, "Antenna", from.position(), List.of(cell)))));
        Grid scaled = new CoverageEngine(catalog.with(new Gauge(kind)))
                .calculate(looking, geodata)
                .requireTerrainUnderSites()
                .lossDb(progress);
        return scaled.combine(
                scaled, (value, same) -> kind == Kind.VIEWSHED ? Math.rint(value / SCALE) + 0.0 : value / SCALE);
    }

    private record Gauge(Kind kind) implements PropagationModel {
        static final String ID = "free-space";

        @Override
        public Description description() {
            return Description.of(ID, kind.label(), "", "").withTraits(Trait.INCLUDES_DIFFRACTION);
        }

        @Override
        public Loss prepare(Radio radio) {
            return (path, effectiveHeightM, trace) -> SCALE
                    * switch (kind) {
                        case VIEWSHED -> path.lineOfSight() ? 1 : 0;
                        case HEIGHT_NEEDED ->
                            path.lineOfSight()
                                    ? 0
                                    : path.heightM(0)
                                            + path.departureSlope() * path.lengthM()
                                            - path.heightM(path.receiver())
                                            + ON_THE_GROUND_M;
                        case CLEARANCE -> clearance(path, radio.wavelengthM());
                    };
        }

        /** The search stops at ν = −0.78, or 0.55 radii; at sixteen times the wavelength it reaches four times as far. */
        private static double clearance(RadioPath path, double wavelengthM) {
            int edge = path.principalEdge(0, path.receiver(), 16 * wavelengthM);
            return edge == Skyline.NONE
                    ? FULL_CLEARANCE
                    : Math.min(FULL_CLEARANCE, -path.nu(0, edge, path.receiver(), wavelengthM) / Math.sqrt(2));
        }
    }
}
