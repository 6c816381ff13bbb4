package org.commshed.clutter;

import java.util.List;
import org.commshed.model.Environment;

/**
 * Ready tables of classes. The heights of 10, 15 and 20 m are the representative ones of Recommendations ITU-R P.1812 and
 * P.2108 for suburbs, for towns and forest, and for dense towns. Their losses are those of P.2108-1 §3.1 for a receiver at
 * 1.5 m and 900 MHz, rounded. Every other value is our own default.
 */
public final class ClassTables {
    /** A class for each kind of {@link Cover}. */
    public static final List<ClutterClass> STANDARD = List.of(
            row(1, "Sea", Cover.SEA, 0x8fb8de),
            row(2, "Water", Cover.WATER, 0x9cc5e8),
            row(3, "Lake or river", Cover.INLAND_WATER, 0xaad4f0),
            row(4, "Wetland", Cover.WETLAND, 0x86c5b8),
            row(5, "Snow and ice", Cover.ICE, 0xf2f6fa),
            row(6, "Bare ground", Cover.BARE, 0xcfc6b4),
            row(7, "Open ground", Cover.OPEN, 0xd9e6a8),
            row(8, "Crops", Cover.CROPS, 0xf0e2a0),
            row(9, "Shrubs", Cover.SHRUBS, 0xb5c57f),
            row(10, "Forest", Cover.FOREST, 0x5f9e63),
            row(11, "Park", Cover.PARK, 0xa9d98f),
            row(12, "Roads and airfields", Cover.PAVED, 0xb4b4b8),
            row(13, "Built-up", Cover.BUILT_UP, 0xdf8a78),
            row(14, "Suburban", Cover.SUBURBAN, 0xeeb19c),
            row(15, "Urban", Cover.URBAN, 0xd16a5c),
            row(16, "Dense urban", Cover.DENSE_URBAN, 0x9e3a3a),
            row(17, "Industry", Cover.INDUSTRY, 0xa98bb8));

    /** The 18 classes of Astrix 5.2 (A. Martínez Gálvez, 2010, table A.1). Only the names are Astrix's. */
    public static final List<ClutterClass> ASTRIX = List.of(
            row(1, "Undefined", Cover.OTHER, 0xe4e4e4),
            row(2, "Coast, sea", Cover.SEA, 0x6f9fd0),
            row(3, "Lake", Cover.INLAND_WATER, 0xaad4f0),
            row(4, "River", Cover.INLAND_WATER, 0xbfe2f5),
            row(5, "Forest", Cover.FOREST, 0x5f9e63),
            row(6, "Marsh", Cover.WETLAND, 0x86c5b8),
            row(7, "Glacier", Cover.ICE, 0xf2f6fa),
            row(8, "Urban area", Cover.URBAN, 0x9b6bb0),
            row(9, "Suburban area", Cover.SUBURBAN, 0xb98a62),
            row(10, "Industry", Cover.INDUSTRY, 0x8d8fa6),
            row(11, "Airport", Cover.OTHER, 0xc9c2d6),
            row(12, "Others", Cover.OTHER, 0xdfc7a5),
            row(13, "Water", Cover.WATER, 0x9cc5e8),
            row(14, "Asphalt", Cover.PAVED, 0xb4b4b8),
            row(15, "Park", Cover.PARK, 0xa9d98f),
            row(16, "Building", Cover.DENSE_URBAN, 0xc9463d),
            row(17, "Plain", Cover.OPEN, 0xd9e6a8),
            row(18, "Bedrock", Cover.BARE, 0xcfc6b4));

    private ClassTables() {}

    private static ClutterClass row(int id, String name, Cover cover, int colour) {
        return switch (cover) {
            case FOREST -> new ClutterClass(id, name, cover, colour, 15, 23, Environment.SUBURBAN, 8, 10);
            case BUILT_UP, SUBURBAN, INDUSTRY ->
                new ClutterClass(id, name, cover, colour, 10, 19, Environment.SUBURBAN, 7, 12);
            case URBAN -> new ClutterClass(id, name, cover, colour, 15, 23, Environment.URBAN, 8, 15);
            case DENSE_URBAN -> new ClutterClass(id, name, cover, colour, 20, 25, Environment.URBAN, 9, 20);
            default -> new ClutterClass(id, name, cover, colour, 0, 0, Environment.OPEN, 5.5, 10);
        };
    }
}
