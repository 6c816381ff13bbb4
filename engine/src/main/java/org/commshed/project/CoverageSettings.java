package org.commshed.project;

import org.commshed.geo.Area;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Where and how finely coverage is computed.
 *
 * @param radiusKm how far from each site
 * @param epsg the projected system of the results, or null for the UTM zone of the first site
 * @param area the ground that results are cut to, or null for all that the sites reach
 */
public record CoverageSettings(
        double radiusKm,
        double resolutionM,
        @Nullable Integer epsg,
        @Nullable Area area) {
    public static final CoverageSettings DEFAULT = new CoverageSettings(15, 30, null, null);

    private static final int LONGEST_RADIUS_PIXELS = 5000;

    public CoverageSettings {
        Numbers.requireWithin("Radius", radiusKm, 0.01, 500, "km");
        Numbers.requireWithin("Resolution", resolutionM, 0.5, 5000, "m");
        double finestM = radiusKm * 1000 / LONGEST_RADIUS_PIXELS;
        if (resolutionM < finestM) {
            throw new InvalidInputException("A radius may be at most " + LONGEST_RADIUS_PIXELS + " pixels: for "
                    + Numbers.plain(radiusKm) + " km, use a resolution of " + Numbers.plain(finestM) + " m or coarser");
        }
        if (resolutionM > radiusKm * 1000) {
            throw new InvalidInputException("Resolution " + Numbers.plain(resolutionM) + " m is more than the radius");
        }
    }

    public CoverageSettings withSize(double newRadiusKm, double newResolutionM) {
        return new CoverageSettings(newRadiusKm, newResolutionM, epsg, area);
    }

    public CoverageSettings withEpsg(@Nullable Integer value) {
        return new CoverageSettings(radiusKm, resolutionM, value, area);
    }

    public CoverageSettings withArea(@Nullable Area value) {
        return new CoverageSettings(radiusKm, resolutionM, epsg, value);
    }
}
