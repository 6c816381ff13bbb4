package org.commshed.linkstudy;

import java.util.ArrayList;
import java.util.List;
import org.commshed.atmosphere.Outage;
import org.commshed.link.Link;
import org.commshed.model.Numbers;
import org.commshed.path.GroundProfile;
import org.commshed.quantity.UnitSystem;

/** A study as rows of text, the same in the window, on paper and in a spreadsheet. Each has a heading row first. */
public record LinkTables(LinkStudy study, UnitSystem units) {
    /** The budget in both directions. */
    public List<List<String>> budget() {
        Budget forward = study.forward();
        Budget backward = study.backward();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Budget", "A to B", "B to A", "")));
        for (int i = 0; i < forward.lines().size(); i++) {
            Budget.Line line = forward.lines().get(i);
            rows.add(both(
                    line.label(),
                    line.value(),
                    backward.lines().get(i).value(),
                    i == 0 ? "dBm" : line.label().endsWith("gain") ? "dBi" : "dB"));
        }
        rows.add(both("Received level", forward.levelDbm(), backward.levelDbm(), "dBm"));
        rows.add(both("Sensitivity", forward.sensitivityDbm(), backward.sensitivityDbm(), "dBm"));
        rows.add(both("Fade margin", forward.marginDb(), backward.marginDb(), "dB"));
        rows.add(both("Noise floor", forward.noiseFloorDbm(), backward.noiseFloorDbm(), "dBm"));
        rows.add(both("Signal to noise", forward.signalToNoiseDb(), backward.signalToNoiseDb(), "dB"));
        rows.add(both("EIRP", forward.eirpDbm(), backward.eirpDbm(), "dBm"));
        rows.add(both("ERP", forward.erpDbm(), backward.erpDbm(), "dBm"));
        return rows;
    }

    /** What a rigger needs at each end. */
    public List<List<String>> alignment() {
        Link link = study.link();
        Clearance clearance = study.clearance();
        GroundProfile ground = study.ground();
        double rule = link.clearanceRule();
        return List.of(
                List.of("Alignment", "A", "B", ""),
                heights("Ground above sea level", ground.groundAmslM(0), ground.groundAmslM(ground.size() - 1)),
                heights("Antenna above ground", link.from().heightM(), link.to().heightM()),
                both("True azimuth", study.azimuthDeg(), study.backAzimuthDeg(), "°"),
                both("Elevation angle", clearance.txElevationDeg(), clearance.rxElevationDeg(), "°"),
                leastHeights(
                        "Height to clear, one end alone",
                        clearance.txHeightToClearM(rule),
                        clearance.rxHeightToClearM(rule)),
                leastHeights(
                        "Height to clear, both ends",
                        clearance.equalHeightToClearM(rule),
                        clearance.equalHeightToClearM(rule)));
    }

    /** The path, and what the weather does to it. */
    public List<List<String>> path() {
        Link link = study.link();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Path", ""),
                List.of("Distance", units.distance(study.ground().lengthM())),
                List.of("Frequency", Numbers.withUnit(link.frequencyMhz(), "MHz")),
                List.of("Path loss", Numbers.fixed(study.prediction().lossDb(), 2) + " dB"),
                clearance(link.propagation().kFactor(), study.clearance()),
                clearance(link.secondK(), study.secondClearance())));
        study.availability().ifPresent(weather -> {
            if (weather.netMarginDb() <= 0) {
                rows.add(List.of("Availability", "none, in any weather"));
                return;
            }
            rows.add(List.of("Rain outage", outage(weather.rain())));
            rows.add(List.of("Multipath outage", outage(weather.multipath())));
            rows.add(List.of(
                    "Availability",
                    weather.percent() > 99.9999 ? "over 99.9999 %" : Numbers.fixed(weather.percent(), 4) + " %"));
        });
        return rows;
    }

    /** A height rounded up to a tenth of its unit, so that it still clears. */
    public static double upToTenth(double height) {
        return Math.ceil(height * 10 - 1e-9) / 10;
    }

    /** A k-factor as it is usually written: 4/3, 2/3, 1 or 1.5. */
    public static String kFactor(double k) {
        return k % 1 != 0 && Math.abs(3 * k - Math.rint(3 * k)) < 1e-5 ? Math.round(3 * k) + "/3" : Numbers.plain(k);
    }

    private static List<String> clearance(double k, Clearance clearance) {
        return List.of(
                "Least clearance, k = " + kFactor(k),
                Numbers.fixed(100 * clearance.worstRatio(), 0) + " % of the zone");
    }

    private static String outage(Outage outage) {
        return (outage.percent() > 0 && outage.isNegligible()
                        ? "under " + Numbers.plain(Outage.NEGLIGIBLE_MINUTES)
                        : Numbers.fixed(outage.minutesAYear(), 1))
                + " min a year";
    }

    private List<String> heights(String label, double atStartM, double atEndM) {
        return List.of(
                label,
                Numbers.fixed(units.toLength(atStartM), 1),
                Numbers.fixed(units.toLength(atEndM), 1),
                units.lengthUnit());
    }

    /** Rounded up in the unit that is shown, so that a mast built to the figure clears. */
    private List<String> leastHeights(String label, double atStartM, double atEndM) {
        return List.of(
                label,
                Numbers.fixed(upToTenth(units.toLength(atStartM)), 1),
                Numbers.fixed(upToTenth(units.toLength(atEndM)), 1),
                units.lengthUnit());
    }

    private static List<String> both(String label, double forward, double backward, String unit) {
        return List.of(label, Numbers.fixed(forward, 2), Numbers.fixed(backward, 2), unit);
    }
}
