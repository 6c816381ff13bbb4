package org.commshed.geo;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A box of latitude and longitude. One that crosses the 180th meridian has an east edge beyond 180°. */
public record Bounds(double westDeg, double southDeg, double eastDeg, double northDeg) {
    /** A box around positions that span less than half of the globe. There must be at least one. */
    public static Bounds around(Collection<LatLon> positions) {
        double reference = positions.iterator().next().lonDeg();
        DoubleSummaryStatistics lats =
                positions.stream().mapToDouble(LatLon::latDeg).summaryStatistics();
        DoubleSummaryStatistics lons = positions.stream()
                .mapToDouble(position -> unwrap(position.lonDeg(), reference))
                .summaryStatistics();
        return of(lons.getMin(), lats.getMin(), lons.getMax(), lats.getMax());
    }

    /** The box around a circle. */
    public static Bounds around(LatLon centre, double radiusM) {
        return around(IntStream.range(0, 24)
                .mapToObj(i -> centre.travel(15 * i, radiusM * 1.01))
                .toList());
    }

    /** A box whose west edge is brought within ±180°, and whose latitudes are kept on the globe. */
    public static Bounds of(double westDeg, double southDeg, double eastDeg, double northDeg) {
        double shift = LatLon.wrap(westDeg) - westDeg;
        return new Bounds(westDeg + shift, Math.max(-90, southDeg), eastDeg + shift, Math.min(90, northDeg));
    }

    /** A longitude, moved by whole turns to within 180° of another. */
    public static double unwrap(double lonDeg, double nearDeg) {
        return lonDeg + 360 * Math.rint((nearDeg - lonDeg) / 360);
    }

    public LatLon centre() {
        return new LatLon((southDeg + northDeg) / 2, midLonDeg());
    }

    public boolean contains(LatLon position) {
        double lon = unwrap(position.lonDeg(), midLonDeg());
        return position.latDeg() >= southDeg && position.latDeg() <= northDeg && lon >= westDeg && lon <= eastDeg;
    }

    public boolean intersects(Bounds other) {
        double apart = Math.abs(LatLon.wrap(other.midLonDeg() - midLonDeg()));
        return other.southDeg <= northDeg
                && other.northDeg >= southDeg
                && 2 * apart <= eastDeg - westDeg + other.eastDeg - other.westDeg;
    }

    public Bounds union(Bounds other) {
        double shift = unwrap(other.midLonDeg(), midLonDeg()) - other.midLonDeg();
        return of(
                Math.min(westDeg, other.westDeg + shift),
                Math.min(southDeg, other.southDeg),
                Math.max(eastDeg, other.eastDeg + shift),
                Math.max(northDeg, other.northDeg));
    }

    /** The box with a margin on every side, as a share of its size. */
    public Bounds grown(double share) {
        double lon = (eastDeg - westDeg) * share;
        double lat = (northDeg - southDeg) * share;
        return of(westDeg - lon, southDeg - lat, eastDeg + lon, northDeg + lat);
    }

    /** The corners, clockwise from the north-west. */
    public List<LatLon> corners() {
        return List.of(
                new LatLon(northDeg, westDeg),
                new LatLon(northDeg, eastDeg),
                new LatLon(southDeg, eastDeg),
                new LatLon(southDeg, westDeg));
    }

    private double midLonDeg() {
        return (westDeg + eastDeg) / 2;
    }
}
