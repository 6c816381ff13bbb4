package org.commshed.diffraction;

/** Citations that several methods share. */
final class Sources {
    static final String MARTINEZ =
            "A. Martínez Gálvez, Calculation of the coverage area of mobile broadband communications (2010)";

    private Sources() {}
}
