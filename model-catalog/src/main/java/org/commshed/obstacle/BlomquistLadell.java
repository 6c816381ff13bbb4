package org.commshed.obstacle;

import org.commshed.diffraction.EpsteinPeterson;
import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trait;
import org.commshed.profile.Earth;

/** Free space, plus the root sum of squares of a smooth-earth loss and a knife-edge loss. */
public final class BlomquistLadell implements PropagationModel {
    private static final Term SMOOTH_EARTH = new Term("smooth_earth_db", "Smooth earth, beyond the diffraction");

    private static final Description DESCRIPTION = Description.of(
                    "blomquist-ladell",
                    "Blomquist-Ladell",
                    "Free space plus the root sum of squares of a smooth-earth loss and an Epstein-Peterson loss, for "
                            + "VHF and UHF over open or wooded country. Only the obstacles' excess over a smooth earth "
                            + "counts, so on flat ground it tends to the plane-earth loss. Only that structure has a "
                            + "source: the smooth-earth formula and the range of frequency are unconfirmed.",
                    "A. Blomquist and L. Ladell's model. Smooth earth: F = 10 log(a1·a2) + Y, with "
                            + "a = 4πh²/(λd) + λC/(πd(ε − 1)), C = ε² for vertical polarization and 1 for horizontal; "
                            + "Y = −2.8x below x = 0.53, else 6.7 + 10 log x − 10.2x; x = (2π/λ)^(1/3)·(ka)^(−2/3)·d.")
            .withParameters(Radio.POLARIZATION, Ground.PERMITTIVITY)
            .withLimit(Quantity.FREQUENCY, 30, 1000)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_DIFFRACTION, Trait.USES_EFFECTIVE_HEIGHT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        FreeSpaceLoss freeSpace = new FreeSpaceLoss(wavelengthM);
        DiffractionMethod.Loss obstacles = new EpsteinPeterson().prepare(radio);
        double permittivity = radio.number(Ground.PERMITTIVITY);
        double surfaceWaveM = wavelengthM
                * (radio.isVerticallyPolarized() ? permittivity * permittivity : 1)
                / (Math.PI * (permittivity - 1));
        double perSquareM = 4 * Math.PI / wavelengthM;
        double rxFactorM = perSquareM * radio.rxHeightM() * radio.rxHeightM() + surfaceWaveM;
        double curvaturePerM = Earth.curvaturePerM(radio.kFactor());
        double xPerM = Math.cbrt(2 * Math.PI / wavelengthM * curvaturePerM * curvaturePerM);
        return (path, effectiveHeightM, trace) -> {
            double lengthM = path.lengthM();
            double txFactorM = perSquareM * effectiveHeightM * effectiveHeightM + surfaceWaveM;
            double x = xPerM * lengthM;
            double curvatureGainDb = x < 0.53 ? -2.8 * x : 6.7 + 10 * Math.log10(x) - 10.2 * x;
            // Near the mast the formula turns into a gain, where the real field swings about that of free space.
            double smoothDb =
                    Math.max(0, 10 * Math.log10(lengthM * lengthM / (txFactorM * rxFactorM)) - curvatureGainDb);
            double lossDb = trace.term(Term.FREE_SPACE, freeSpace.overDb(path));
            double obstaclesDb = path.hasTerrain() ? trace.term(Term.DIFFRACTION, obstacles.excessDb(path, trace)) : 0;
            double bothDb = Math.sqrt(smoothDb * smoothDb + obstaclesDb * obstaclesDb);
            trace.term(SMOOTH_EARTH, bothDb - obstaclesDb);
            return lossDb + bothDb;
        };
    }
}
