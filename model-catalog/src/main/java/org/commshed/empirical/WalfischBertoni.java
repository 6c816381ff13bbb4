package org.commshed.empirical;

import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/** Walfisch and Bertoni's theory of a wave that settles as it passes over rows of buildings. */
public final class WalfischBertoni implements PropagationModel {
    /** How near either antenna may come to the level of the roofs, where the formula has no value. */
    private static final double LEAST_OFFSET_M = 1;

    /** The least value of 1 − R²/17H, which is zero at the horizon of the roofs. */
    private static final double LEAST_CURVATURE_FACTOR = 0.1;

    private static final Term BUILDINGS = new Term("buildings_db", "Over the roofs and down to the street");
    private static final Term CURVATURE = new Term("curvature_db", "Earth curvature");
    private static final Description DESCRIPTION = Description.of(
                    "walfisch-bertoni",
                    "Walfisch-Bertoni",
                    "Diffraction over even rows of buildings, from a mast above the roofs to a receiver midway between "
                            + "two rows. The formula has no value at roof level or at the horizon of the roofs, so each "
                            + "antenna is taken as at least 1 m from roof level and the curvature term stops at 18 dB, "
                            + "with a warning. Those bounds and the range of distance are our own.",
                    "J. Walfisch and H. L. Bertoni, A Theoretical Model of UHF Propagation in Urban Environments (1988), "
                            + "as given in appendix E of " + WalfischIkegami.THESIS + ".")
            .withParameters(Streets.ROOF_HEIGHT, Streets.SPACING)
            .withLimit(Quantity.FREQUENCY, 300, 3000)
            .withLimit(Quantity.DISTANCE, 0.2, 5)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.READS_STREETS, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.GENERAL, Environment.URBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        double roofM = radio.number(Streets.ROOF_HEIGHT);
        double aboveRoofsM = Math.max(LEAST_OFFSET_M, radio.txHeightM() - roofM);
        double farthestKm = Math.sqrt((1 - LEAST_CURVATURE_FACTOR) * 17 * aboveRoofsM);
        Stream<Limit> stated = DESCRIPTION.limits().stream()
                .map(limit -> limit.quantity() == Quantity.DISTANCE
                        ? new Limit(Quantity.DISTANCE, limit.min(), Math.min(limit.max(), farthestKm))
                        : limit);
        return Stream.concat(
                        stated,
                        Stream.of(
                                new Limit(Quantity.TX_HEIGHT, roofM + LEAST_OFFSET_M, Double.POSITIVE_INFINITY),
                                new Limit(Quantity.RX_HEIGHT, 0, roofM - LEAST_OFFSET_M)))
                .toList();
    }

    @Override
    public Loss prepare(Radio radio) {
        Streets streets = new Streets(radio);
        double logF = Math.log10(radio.frequencyMhz());
        return (path, effectiveHeightM, trace) -> {
            double km = path.lengthM() * 0.001;
            double roofM = streets.roofHeightM(path);
            double aboveRoofsM = Math.max(LEAST_OFFSET_M, effectiveHeightM - roofM);
            double depthM = Math.max(LEAST_OFFSET_M, roofM - path.rxHeightM());
            double buildingsDb =
                    57.1 + geometryDb(streets.spacingM(path), depthM) + logF + 18 * Math.log10(km / aboveRoofsM);
            double curvatureFactor = Math.max(LEAST_CURVATURE_FACTOR, 1 - km * km / (17 * aboveRoofsM));
            return trace.term(Term.FREE_SPACE, 32.4 + 20 * logF + 20 * Math.log10(km))
                    + trace.term(BUILDINGS, buildingsDb)
                    + trace.term(CURVATURE, -18 * Math.log10(curvatureFactor));
        };
    }

    /** The paper's A, for a receiver at a depth below the roofs. */
    private static double geometryDb(double spacingM, double depthM) {
        return 5 * Math.log10(spacingM * spacingM / 4 + depthM * depthM)
                - 9 * Math.log10(spacingM)
                + 20 * Math.log10(Math.atan(2 * depthM / spacingM));
    }
}
