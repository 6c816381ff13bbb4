package org.commshed.quantity;

import org.commshed.model.Numbers;

/** The units in which lengths, distances and areas are shown. */
public enum UnitSystem {
    METRIC("m", "km"),
    IMPERIAL("ft", "mi");

    private final String lengthUnit;
    private final String distanceUnit;

    UnitSystem(String lengthUnit, String distanceUnit) {
        this.lengthUnit = lengthUnit;
        this.distanceUnit = distanceUnit;
    }

    /** The unit of heights, which {@link Measure#LENGTH_M} accepts as the unit of a bare number. */
    public String lengthUnit() {
        return lengthUnit;
    }

    /** The unit of distances, which {@link Measure#DISTANCE_KM} accepts as the unit of a bare number. */
    public String distanceUnit() {
        return distanceUnit;
    }

    /** Metres in {@link #lengthUnit}. */
    public double toLength(double metres) {
        return metres / Measure.LENGTH_M.convert(1, lengthUnit);
    }

    /** Metres in {@link #distanceUnit}. */
    public double toDistance(double metres) {
        return metres / Measure.LENGTH_M.convert(1, distanceUnit);
    }

    /** A height, such as "98.4 ft". */
    public String length(double metres, int decimals) {
        return Numbers.fixed(toLength(metres), decimals) + " " + lengthUnit;
    }

    /** A distance, such as "12.35 km" or, under one kilometre or mile, "850 m". */
    public String distance(double metres) {
        double distance = toDistance(metres);
        return Math.abs(distance) < 1 ? length(metres, 0) : Numbers.fixed(distance, 2) + " " + distanceUnit;
    }

    /** An area, such as "38.6 mi²". */
    public String area(double areaKm2) {
        double area = areaKm2 * toDistance(1000) * toDistance(1000);
        return Numbers.fixed(area, Math.abs(area) < 10 ? 2 : 1) + " " + distanceUnit + "²";
    }
}
