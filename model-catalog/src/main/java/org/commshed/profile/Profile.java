package org.commshed.profile;

import java.util.Arrays;

/** The ground from a transmitter (the first sample) to a receiver (the last). Immutable; spacing may be uneven. */
public final class Profile {
    private final double[] distancesM;
    private final double[] groundsAmslM;
    private final double[] clutterHeightsM;
    private final Zone[] zones;
    private final double[] buildingHeightsM;

    /**
     * Makes a profile from one value per sample in each array. Distances are measured from the first sample.
     *
     * @throws IllegalArgumentException unless there are two or more finite samples in order of distance
     */
    public Profile(double[] distancesM, double[] groundsAmslM, double[] clutterHeightsM, Zone[] zones) {
        this(distancesM, groundsAmslM, clutterHeightsM, zones, new double[distancesM.length]);
    }

    private Profile(
            double[] distancesM,
            double[] groundsAmslM,
            double[] clutterHeightsM,
            Zone[] zones,
            double[] buildingHeightsM) {
        int size = distancesM.length;
        if (size < 2
                || groundsAmslM.length != size
                || clutterHeightsM.length != size
                || zones.length != size
                || buildingHeightsM.length != size) {
            throw new IllegalArgumentException("A profile needs at least two points, each with a height");
        }
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(distancesM[i] + groundsAmslM[i] + clutterHeightsM[i])) {
                throw new IllegalArgumentException("Point " + (i + 1) + " of the profile is not a finite number");
            }
            if (i > 0 && distancesM[i] <= distancesM[i - 1]) {
                throw new IllegalArgumentException("Point " + (i + 1) + " of the profile is not beyond the last");
            }
        }
        this.distancesM = Arrays.stream(distancesM).map(x -> x - distancesM[0]).toArray();
        this.groundsAmslM = groundsAmslM.clone();
        this.clutterHeightsM = clutterHeightsM.clone();
        this.zones = zones.clone();
        this.buildingHeightsM = buildingHeightsM.clone();
    }

    /** An inland profile with no clutter. */
    public static Profile bare(double[] distancesM, double[] groundsAmslM) {
        Zone[] zones = new Zone[distancesM.length];
        Arrays.fill(zones, Zone.INLAND);
        return new Profile(distancesM, groundsAmslM, new double[distancesM.length], zones);
    }

    /** The same profile with the height of the building, or 0, at each sample. They describe streets, and block nothing. */
    public Profile withBuildings(double[] heightsM) {
        return new Profile(distancesM, groundsAmslM, clutterHeightsM, zones, heightsM);
    }

    /** The same profile with other heights of what stands on the ground and blocks the path. */
    public Profile withClutter(double[] heightsM) {
        return new Profile(distancesM, groundsAmslM, heightsM, zones, buildingHeightsM);
    }

    public double buildingHeightM(int index) {
        return buildingHeightsM[index];
    }

    public int size() {
        return distancesM.length;
    }

    public double lengthM() {
        return distancesM[distancesM.length - 1];
    }

    public double distanceM(int index) {
        return distancesM[index];
    }

    public double groundAmslM(int index) {
        return groundsAmslM[index];
    }

    public double clutterHeightM(int index) {
        return clutterHeightsM[index];
    }

    public Zone zone(int index) {
        return zones[index];
    }
}
