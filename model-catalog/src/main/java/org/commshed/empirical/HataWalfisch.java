package org.commshed.empirical;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;

/** Walfisch-Ikegami near the mast and Hata far from it, joined with no step. */
public final class HataWalfisch implements PropagationModel {
    /** From 1 km, where Hata's range begins, to 5 km, where that of Walfisch-Ikegami ends. */
    private static final double CHANGEOVER_DECADES = Math.log10(5);

    /** Less than Hata's own slope for any real mast, so that the sum still rises with distance. */
    private static final double FASTEST_FADE_PER_DECADE_DB = 20;

    private static final double COST_FROM_MHZ = 1400;
    private static final double COST_FULLY_MHZ = 1600;

    private static final Term CHANGEOVER = new Term("changeover_db", "Changeover from Walfisch-Ikegami");
    private static final Description DESCRIPTION = Description.of(
                    "hata-walfisch",
                    "Hata with Walfisch-Ikegami",
                    "Walfisch-Ikegami out to 1 km, then Hata plus the difference between the two at 1 km, which fades "
                            + "out evenly in log d by 5 km. An excess of over 14 dB fades over a longer way, so that "
                            + "the loss never falls with distance. Hata passes into COST-231 Hata between 1400 and "
                            + "1600 MHz. Open country has no streets, and takes Hata alone. The changeovers are our own.",
                    "The equations of the three models. The idea of combining them is from appendix D of "
                            + WalfischIkegami.THESIS + ".")
            .withParameters(
                    Environment.PARAMETER,
                    Environment.CITY,
                    Streets.ROOF_HEIGHT,
                    Streets.SPACING,
                    Streets.WIDTH,
                    Streets.ANGLE,
                    Streets.LINE_OF_SIGHT)
            .withLimit(Quantity.FREQUENCY, 800, 2000)
            .withLimit(Quantity.DISTANCE, 0.02, 20)
            .withLimit(Quantity.TX_HEIGHT, 30, 50)
            .withLimit(Quantity.RX_HEIGHT, 1, 3)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.READS_STREETS, Trait.USES_EFFECTIVE_HEIGHT)
            .withUse(Standing.ESTABLISHED, Environment.URBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        if (Environment.of(radio) != Environment.OPEN) {
            return DESCRIPTION.limits();
        }
        return List.of(
                new Limit(Quantity.FREQUENCY, 150, 2000),
                new Limit(Quantity.DISTANCE, 1, 20),
                new Limit(Quantity.TX_HEIGHT, 30, 200),
                new Limit(Quantity.RX_HEIGHT, 1, 10));
    }

    @Override
    public List<String> warnings(Radio radio) {
        return Environment.of(radio) == Environment.OPEN ? List.of() : IkegamiFormula.warnings(radio);
    }

    @Override
    public Loss prepare(Radio radio) {
        double costShare = (radio.frequencyMhz() - COST_FROM_MHZ) / (COST_FULLY_MHZ - COST_FROM_MHZ);
        HataFormula far = Hata.formula(radio).towards(CostHata.formula(radio), Math.max(0, Math.min(1, costShare)));
        if (Environment.of(radio) == Environment.OPEN) {
            return far;
        }
        IkegamiFormula near = new IkegamiFormula(radio);
        return (path, effectiveHeightM, trace) -> {
            if (path.lengthM() <= 1000) {
                return near.lossDb(path, effectiveHeightM, trace);
            }
            double logKm = Math.log10(path.lengthM() * 0.001);
            double gapDb =
                    near.atDb(1, path, effectiveHeightM, Trace.SILENT) - far.atDb(0, effectiveHeightM, Trace.SILENT);
            double remaining = 1 - logKm / Math.max(CHANGEOVER_DECADES, gapDb / FASTEST_FADE_PER_DECADE_DB);
            double farDb = far.atDb(logKm, effectiveHeightM, trace);
            return remaining > 0 ? farDb + trace.term(CHANGEOVER, remaining * gapDb) : farDb;
        };
    }
}
