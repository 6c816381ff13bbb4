package org.commshed.p1546;

import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Zone;

/** What the Recommendation needs to know of a path, read from its profile or, for a bare distance, from parameters. */
final class Setting {
    static final Parameter.Numeric TX_CLUTTER = Parameter.Numeric.of(
                    "tx_clutter_height", "Clutter height at the transmitter", "m", 0, 0, 500)
            .withDefaultRule("the profile's, or else 0", radio -> 0);
    static final Parameter.Numeric RX_CLUTTER = Parameter.Numeric.of(
                    "rx_clutter_height", "Clutter height at the receiver", "m", 15, 0, 500)
            .withDefaultRule(
                    "the profile's, or else 10 m; 15 m if urban, 20 m in a large city", Setting::usualClutterM);
    static final Parameter.Choice BY_SEA =
            Parameter.Choice.of("rx_by_sea", "Receiver on or beside the sea", "auto", "true", "false");
    static final Parameter.Choice COASTAL =
            Parameter.Choice.of("coastal_zone", "Coastal land counts as", "sea", "land");

    static final Parameter.Numeric EFFECTIVE_HEIGHT = Parameter.Numeric.of(
                    "tx_effective_height", "Effective height (no profile)", "m", 30, -3000, 3000)
            .withDefaultRule("the transmitter's height", Radio::txHeightM);
    static final Parameter.Numeric SEA_SHARE =
            Parameter.Numeric.of("sea_share", "Share of the path over sea (no profile)", "%", 0, 0, 100);
    static final Parameter.Numeric GROUND_RISE = Parameter.Numeric.of(
            "ground_rise", "Receiver's ground above the transmitter's (no profile)", "m", 0, -9000, 9000);
    static final Parameter.Choice TERRAIN_KNOWN =
            Parameter.Choice.of("terrain_known", "Clearance angles are known (no profile)", "false", "true");
    static final Parameter.Numeric TX_CLEARANCE =
            Parameter.Numeric.of("tx_clearance_angle", "Clearance angle at the transmitter, if known", "°", 0, -90, 90);
    static final Parameter.Numeric RX_CLEARANCE =
            Parameter.Numeric.of("rx_clearance_angle", "Clearance angle at the receiver, if known", "°", 0, -90, 90);

    private final Survey survey;
    private final double mastM;
    private final double receiverM;
    private final Given given;

    /** h₁ of section 3. */
    double txHeightM;

    /** The receiving antenna above the transmitting one. */
    double riseKm;

    double seaShare;
    boolean terrainKnown;
    double txClearanceDeg;
    double rxClearanceDeg;
    double txClutterM;
    double rxClutterM;
    boolean rxBySea;

    Setting(Radio radio) {
        survey = new Survey(radio.choice(COASTAL).equals("sea"));
        mastM = radio.txHeightM();
        receiverM = radio.rxHeightM();
        given = new Given(radio);
    }

    void read(RadioPath path, Trace trace) {
        int last = path.receiver();
        boolean endsAtSea;
        if (path.hasTerrain()) {
            survey.follow(path);
            terrainKnown = true;
            txHeightM = mastM + path.groundAmslM(0) - survey.meanTerrainAmslM(path);
            riseKm = (path.groundAmslM(last) + receiverM - path.groundAmslM(0) - mastM) / 1000;
            seaShare = survey.seaShare();
            txClearanceDeg = survey.txClearanceDeg();
            rxClearanceDeg = survey.rxClearanceDeg(path, trace);
            endsAtSea = path.zone(last) == Zone.SEA;
        } else {
            terrainKnown = given.terrainKnown;
            seaShare = given.seaShare;
            endsAtSea = seaShare == 1;
            // Equations 4 to 7: without terrain, the effective height comes in between 3 and 15 km.
            double share = terrainKnown || endsAtSea ? 1 : Math.max(0, Math.min(1, (path.lengthM() - 3000) / 12_000));
            txHeightM = Scale.between(mastM, given.effectiveHeightM, share);
            riseKm = (given.groundRiseM + receiverM - mastM) / 1000;
            txClearanceDeg = given.txClearanceDeg;
            rxClearanceDeg = given.rxClearanceDeg;
        }
        txClutterM = given.txClutterIsSet ? given.txClutterM : path.clutterHeightM(0);
        rxClutterM =
                given.rxClutterIsSet || path.clutterHeightM(last) <= 0 ? given.rxClutterM : path.clutterHeightM(last);
        rxBySea = given.bySeaIsSet ? given.bySea : endsAtSea;
    }

    private static double usualClutterM(Radio radio) {
        if (Environment.of(radio) != Environment.URBAN) {
            return 10;
        }
        return radio.choice(Environment.CITY).equals("large") ? 20 : 15;
    }

    /** The parameters, parsed once. */
    private static final class Given {
        final double effectiveHeightM;
        final double seaShare;
        final double groundRiseM;
        final boolean terrainKnown;
        final double txClearanceDeg;
        final double rxClearanceDeg;
        final double txClutterM;
        final double rxClutterM;
        final boolean txClutterIsSet;
        final boolean rxClutterIsSet;
        final boolean bySeaIsSet;
        final boolean bySea;

        Given(Radio radio) {
            effectiveHeightM = radio.number(EFFECTIVE_HEIGHT);
            seaShare = radio.number(SEA_SHARE) / 100;
            groundRiseM = radio.number(GROUND_RISE);
            terrainKnown = radio.choice(TERRAIN_KNOWN).equals("true");
            txClearanceDeg = radio.number(TX_CLEARANCE);
            rxClearanceDeg = radio.number(RX_CLEARANCE);
            txClutterM = radio.number(TX_CLUTTER);
            rxClutterM = radio.number(RX_CLUTTER);
            txClutterIsSet = radio.settings().containsKey(TX_CLUTTER.name());
            rxClutterIsSet = radio.settings().containsKey(RX_CLUTTER.name());
            bySeaIsSet = !radio.choice(BY_SEA).equals("auto");
            bySea = radio.choice(BY_SEA).equals("true");
        }
    }
}
