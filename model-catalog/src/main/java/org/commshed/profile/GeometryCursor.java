package org.commshed.profile;

import java.util.Arrays;

/**
 * Walks outward along a profile, and at every step describes the path from the transmitter to a receiver at the newest
 * sample. Nothing is allocated, and steps and queries take amortised constant or logarithmic time. The hulls, sums and edge
 * search catch up only when they are asked, so a model pays for none that it does not read.
 *
 * <p>A link walks the cursor to the end; a map reads it on the way. Not thread-safe.
 */
public final class GeometryCursor implements RadioPath {
    private static final int UNKNOWN = -1;

    private final double txHeightM;
    private final double rxHeightM;
    private final double curvaturePerM;
    private final double[] xs;
    private final double[] heights;
    private final double[] grounds;
    private final double[] clutterHeights;
    private final byte[] zones;

    /** For each point, the steepest slope from the transmitter to it or to any before it. */
    private final double[] steepest;

    private final Hull surfaceHull;
    private final Hull groundHull;
    private final EdgeSearch edges;
    private final GroundSums sums;
    private final SmoothEarth smoothEarth;
    private final BuildingRows buildings = new BuildingRows();
    private double buildingAtReceiverM;
    private long walk;
    private boolean hasTerrain = true;
    private int receiver;

    /** The last point whose ground is known, which may lie beyond the receiver. */
    private int known;

    private int lowestUpTo;
    private double lowestGroundM;
    private double seaLengthM;
    private int rxVertex;
    private boolean smoothEarthPlaced;

    /** A cursor for profiles of up to {@code capacity} samples, with antennas at heights above their ground. */
    public GeometryCursor(int capacity, double txHeightM, double rxHeightM, double kFactor) {
        this.txHeightM = txHeightM;
        this.rxHeightM = rxHeightM;
        curvaturePerM = Earth.curvaturePerM(kFactor);
        xs = new double[capacity];
        heights = new double[capacity];
        grounds = new double[capacity];
        clutterHeights = new double[capacity];
        zones = new byte[capacity];
        steepest = new double[capacity];
        steepest[0] = Double.NEGATIVE_INFINITY;
        surfaceHull = new Hull(capacity);
        groundHull = new Hull(capacity);
        edges = new EdgeSearch(xs, heights);
        sums = new GroundSums(xs, grounds);
        smoothEarth = new SmoothEarth(xs, curvaturePerM);
    }

    /** The path over a whole profile. */
    public static RadioPath over(Profile profile, double txHeightM, double rxHeightM, double kFactor) {
        GeometryCursor cursor = new GeometryCursor(profile.size(), txHeightM, rxHeightM, kFactor);
        cursor.start(profile.groundAmslM(0), profile.clutterHeightM(0), profile.zone(0));
        for (int i = 1; i < profile.size(); i++) {
            cursor.advance(profile.distanceM(i), profile.groundAmslM(i), profile.clutterHeightM(i), profile.zone(i));
            cursor.markBuilding(profile.buildingHeightM(i));
        }
        return cursor;
    }

    /** A path of which only the length is known. */
    public static RadioPath withoutTerrain(double distanceM, double txHeightM, double rxHeightM, double kFactor) {
        GeometryCursor cursor = new GeometryCursor(2, txHeightM, rxHeightM, kFactor);
        cursor.start(0, 0, Zone.INLAND);
        cursor.advance(distanceM, 0, 0, Zone.INLAND);
        cursor.hasTerrain = false;
        return cursor;
    }

    /** Begins a new profile with the sample under the transmitter. There is no path until {@link #advance}. */
    public void start(double groundAmslM, double clutterHeightM, Zone zone) {
        receiver = 0;
        store(groundAmslM, clutterHeightM, zone);
        heights[0] = groundAmslM + txHeightM;
        surfaceHull.start(heights[0]);
        groundHull.start(heights[0]);
        edges.start();
        sums.start();
        known = 0;
        lowestUpTo = 0;
        lowestGroundM = groundAmslM;
        seaLengthM = 0;
        buildings.clear();
        walk++;
    }

    /** Moves the receiver to the next sample, which must be finite and further out than the last. */
    public void advance(double distanceM, double groundAmslM, double clutterHeightM, Zone zone) {
        int left = receiver;
        if (left > 0) {
            heights[left] = flatten(xs[left], grounds[left] + clutterHeights[left]);
            noteSlope(left);
            buildings.add((xs[left - 1] + xs[left]) / 2, (xs[left] + distanceM) / 2, buildingAtReceiverM);
        }
        buildingAtReceiverM = 0;
        receiver = left + 1;
        xs[receiver] = distanceM;
        store(groundAmslM, clutterHeightM, zone);
        heights[receiver] = flatten(distanceM, groundAmslM + rxHeightM);
        known = receiver;
        if (zone == Zone.SEA || zones[left] == Zones.SEA) {
            seaLengthM += (distanceM - xs[left]) * (zones[receiver] == zones[left] ? 1 : 0.5);
        }
        rxVertex = UNKNOWN;
        smoothEarthPlaced = false;
    }

    /**
     * Begins a profile of bare inland ground in even steps, from its heights up to a last sample. It is quicker than
     * {@link #advance}. There is no path until {@link #moveTo}.
     */
    public void startOver(double[] groundsAmslM, int last, double stepM) {
        start(groundsAmslM[0], 0, Zone.INLAND);
        known = last;
        System.arraycopy(groundsAmslM, 0, grounds, 0, last + 1);
        Arrays.fill(clutterHeights, 0, last + 1, 0);
        Arrays.fill(zones, 0, last + 1, Zones.code(Zone.INLAND));
        for (int point = 1; point <= last; point++) {
            xs[point] = point * stepM;
            heights[point] = flatten(xs[point], grounds[point]);
            noteSlope(point);
        }
    }

    /** Moves the receiver further out, to one of the samples given to {@link #startOver}. */
    public void moveTo(int sample) {
        if (receiver > 0) {
            heights[receiver] = flatten(xs[receiver], grounds[receiver]);
        }
        receiver = sample;
        heights[sample] = flatten(xs[sample], grounds[sample] + rxHeightM);
        rxVertex = UNKNOWN;
        smoothEarthPlaced = false;
    }

    /** Notes a building at the newest sample, for {@link #buildings()}. To be an obstacle, it must be clutter too. */
    public void markBuilding(double heightM) {
        buildingAtReceiverM = heightM;
    }

    @Override
    public BuildingRows buildings() {
        return buildings;
    }

    @Override
    public long walk() {
        return walk;
    }

    @Override
    public int receiver() {
        return receiver;
    }

    @Override
    public double distanceM(int point) {
        return xs[point];
    }

    @Override
    public double heightM(int point) {
        return heights[point];
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }

    @Override
    public int txHorizon() {
        return touchCount() == 0 ? NONE : surfaceHull.point(1);
    }

    @Override
    public int rxHorizon() {
        return touchCount() == 0 ? NONE : surfaceHull.point(rxVertex);
    }

    @Override
    public int touchCount() {
        if (rxVertex == UNKNOWN) {
            surfaceHull.extend(xs, heights, receiver - 1);
            rxVertex = surfaceHull.tangentFrom(xs[receiver], heights[receiver]);
        }
        return rxVertex;
    }

    @Override
    public int touch(int order) {
        surfaceHull.extend(xs, heights, receiver - 1);
        return surfaceHull.point(order + 1);
    }

    @Override
    public int principalEdge(int from, int to, double wavelengthM) {
        return principalEdgeAmong(from, to, from + 1, to - 1, wavelengthM);
    }

    @Override
    public int principalEdgeAmong(int from, int to, int first, int last, double wavelengthM) {
        edges.extend(receiver - 1);
        return edges.principalEdge(from, to, first, last, wavelengthM);
    }

    @Override
    public boolean hasTerrain() {
        return hasTerrain;
    }

    @Override
    public double txHeightM() {
        return txHeightM;
    }

    @Override
    public double rxHeightM() {
        return rxHeightM;
    }

    @Override
    public double groundAmslM(int point) {
        return grounds[point];
    }

    @Override
    public double clutterHeightM(int point) {
        return clutterHeights[point];
    }

    @Override
    public Zone zone(int point) {
        return Zones.of(zones[point]);
    }

    @Override
    public double meanGroundAmslM(double fromM, double toM) {
        sums.extend(known);
        return sums.mean(fromM, toM, receiver);
    }

    @Override
    public double groundSlope(double fromM, double toM) {
        sums.extend(known);
        return sums.slope(fromM, toM, receiver);
    }

    @Override
    public double lowestGroundAmslM() {
        while (lowestUpTo < receiver) {
            if (grounds[++lowestUpTo] < lowestGroundM) {
                lowestGroundM = grounds[lowestUpTo];
            }
        }
        return lowestGroundM;
    }

    @Override
    public double departureSlope() {
        double direct = (heights[receiver] - heights[0]) / xs[receiver];
        return direct > steepest[receiver - 1] ? direct : steepest[receiver - 1];
    }

    @Override
    public double seaFraction() {
        return seaLengthM / xs[receiver];
    }

    @Override
    public SmoothEarth smoothEarth() {
        if (!smoothEarthPlaced) {
            placeSmoothEarth();
            smoothEarthPlaced = true;
        }
        return smoothEarth;
    }

    /** ITU-R P.1812-6, Attachment 1, equations 83 to 89; the same construction as P.526 §4.5.2. */
    private void placeSmoothEarth() {
        sums.extend(known);
        groundHull.extend(xs, grounds, receiver - 1);
        double length = xs[receiver];
        double perLength = 1 / length;
        double mean = sums.area(receiver) * perLength;
        double lever = 6 * sums.moment(receiver) * perLength * perLength;
        double txSurface = 4 * mean - lever;
        double rxSurface = lever - 2 * mean;
        double txAmsl = heights[0];
        double rxAmsl = grounds[receiver] + rxHeightM;
        int lastVertex = groundHull.tangentFrom(length, rxAmsl);
        if (lastVertex > 0) {
            double raySlope = (rxAmsl - txAmsl) * perLength;
            int highest = groundHull.highestAbove(raySlope, lastVertex);
            double obstruction = groundHull.height(highest) - txAmsl - raySlope * groundHull.x(highest);
            double txAngle = (groundHull.height(1) - txAmsl) / groundHull.x(1) - raySlope;
            double rxAngle = (groundHull.height(lastVertex) - rxAmsl) / (length - groundHull.x(lastVertex)) + raySlope;
            if (txAngle > 0 && rxAngle > 0) {
                double share = obstruction / (txAngle + rxAngle);
                txSurface -= share * txAngle;
                rxSurface -= share * rxAngle;
            }
        }
        smoothEarth.place(
                receiver,
                txSurface < grounds[0] ? txAmsl - txSurface : txHeightM,
                rxSurface < grounds[receiver] ? rxAmsl - rxSurface : rxHeightM);
    }

    private void noteSlope(int point) {
        double slope = (heights[point] - heights[0]) / xs[point];
        steepest[point] = slope > steepest[point - 1] ? slope : steepest[point - 1];
    }

    private void store(double groundAmslM, double clutterHeightM, Zone zone) {
        grounds[receiver] = groundAmslM;
        clutterHeights[receiver] = clutterHeightM;
        zones[receiver] = Zones.code(zone);
    }

    private double flatten(double x, double heightAmslM) {
        return heightAmslM - 0.5 * curvaturePerM * x * x;
    }

    /** Zones as bytes, since storing a reference at every step would pay the collector's write barrier. */
    private static final class Zones {
        static final byte SEA = 2;

        static byte code(Zone zone) {
            return (byte) (zone == Zone.INLAND ? 0 : zone == Zone.SEA ? SEA : 1);
        }

        static Zone of(byte code) {
            return code == 0 ? Zone.INLAND : code == SEA ? Zone.SEA : Zone.COASTAL;
        }
    }
}
