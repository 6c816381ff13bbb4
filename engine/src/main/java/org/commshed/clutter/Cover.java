package org.commshed.clutter;

import java.util.List;

/** A kind of land cover. Published rasters are read as these, and each class of a project says which it stands for. */
public enum Cover {
    SEA,
    /** Water that may be sea or lake: it is sea where it lies at or below sea level. */
    WATER,
    /** Lakes and rivers. */
    INLAND_WATER,
    WETLAND,
    ICE,
    BARE,
    OPEN,
    CROPS,
    SHRUBS,
    FOREST,
    PARK,
    PAVED,
    /** Built-up ground whose density is not known. */
    BUILT_UP,
    SUBURBAN,
    URBAN,
    DENSE_URBAN,
    INDUSTRY,
    /** For a class that only drawn areas and tables of codes lead to. */
    OTHER;

    /** Whether its height is that of buildings. */
    public boolean isBuiltUp() {
        return this == BUILT_UP || this == SUBURBAN || this == URBAN || this == DENSE_URBAN || this == INDUSTRY;
    }

    /** The nearest other kinds, best first, for a table that has no class of this one. */
    List<Cover> substitutes() {
        return switch (this) {
            case SEA, INLAND_WATER -> List.of(WATER, OPEN);
            case WATER -> List.of(INLAND_WATER, OPEN);
            case WETLAND, ICE, BARE, CROPS, SHRUBS, PARK, PAVED -> List.of(OPEN);
            case BUILT_UP, SUBURBAN, INDUSTRY -> List.of(SUBURBAN, BUILT_UP, URBAN);
            case URBAN, DENSE_URBAN -> List.of(URBAN, BUILT_UP, SUBURBAN);
            case OPEN, FOREST, OTHER -> List.of();
        };
    }
}
