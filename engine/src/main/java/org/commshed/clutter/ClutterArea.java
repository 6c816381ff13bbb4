package org.commshed.clutter;

import org.commshed.geo.Area;

/** A polygon whose ground has one class, whatever the rasters say. */
public record ClutterArea(String name, Area area, int classId) {}
