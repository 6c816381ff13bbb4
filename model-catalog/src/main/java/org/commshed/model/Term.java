package org.commshed.model;

/**
 * One named part of a loss.
 *
 * @param key its name in JSON: {@code snake_case}, ending in {@code _db}
 */
public record Term(String key, String label) {
    public static final Term FREE_SPACE = new Term("free_space_db", "Free space");
    public static final Term DIFFRACTION = new Term("diffraction_db", "Diffraction");
}
