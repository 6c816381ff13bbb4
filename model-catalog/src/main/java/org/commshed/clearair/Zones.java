package org.commshed.clearair;

import org.commshed.profile.RadioPath;
import org.commshed.profile.Zone;

/** The stretches of land and sea along a path (§3.6). A zone changes halfway between two samples. */
final class Zones {
    private final Stretch land = new Stretch();
    private final Stretch inland = new Stretch();
    private int reached;
    private Zone zone = Zone.INLAND;
    private double lengthM;
    private double firstSeaM;
    private double lastSeaM;

    void start(RadioPath path) {
        reached = 0;
        zone = path.zone(0);
        land.start(zone != Zone.SEA);
        inland.start(zone == Zone.INLAND);
        firstSeaM = zone == Zone.SEA ? 0 : Double.POSITIVE_INFINITY;
        lastSeaM = -firstSeaM;
    }

    /** Takes in the samples that the path has gained. */
    void extend(RadioPath path) {
        for (int point = reached + 1; point <= path.receiver(); point++) {
            if (path.zone(point) != zone) {
                zone = path.zone(point);
                double borderM = (path.distanceM(point - 1) + path.distanceM(point)) / 2;
                land.cross(borderM, zone != Zone.SEA);
                inland.cross(borderM, zone == Zone.INLAND);
            }
            if (zone == Zone.SEA) {
                lastSeaM = path.distanceM(point);
                firstSeaM = Math.min(firstSeaM, lastSeaM);
            }
        }
        reached = path.receiver();
        lengthM = path.lengthM();
    }

    /** d_tm: the longest unbroken stretch of land, coastal or not. */
    double longestLandM() {
        return land.longestM(lengthM);
    }

    /** d_lm: the longest unbroken stretch inland. */
    double longestInlandM() {
        return inland.longestM(lengthM);
    }

    /** From the transmitter to the first sample at sea, as in ITU-R's validation cases; infinite if there is no sea. */
    double txCoastKm() {
        return firstSeaM / 1000;
    }

    /** From the last sample at sea to the receiver; infinite if there is no sea. */
    double rxCoastKm() {
        return (lengthM - lastSeaM) / 1000;
    }

    private static final class Stretch {
        private boolean inside;
        private double beganM;
        private double longestEndedM;

        void start(boolean startsInside) {
            inside = startsInside;
            beganM = 0;
            longestEndedM = 0;
        }

        void cross(double borderM, boolean nowInside) {
            if (nowInside != inside) {
                longestEndedM = longestM(borderM);
                beganM = borderM;
                inside = nowInside;
            }
        }

        double longestM(double endM) {
            double currentM = inside ? endM - beganM : 0;
            return currentM > longestEndedM ? currentM : longestEndedM;
        }
    }
}
