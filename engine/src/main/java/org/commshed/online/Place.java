package org.commshed.online;

import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;

/** A place that was found by its name. */
public record Place(String name, LatLon position, Bounds bounds) {
    /** The name without the regions that it lies in. */
    public String shortName() {
        return name.replaceFirst("(?s),.*", "").strip();
    }
}
