package org.commshed.itm;

/** The model's warnings about a path, in words. Those about frequency, heights and length follow from its limits. */
enum Doubt {
    TX_HORIZON_STEEP("The transmitter's horizon is steeper than the 11.5° up to which ITM's small angles hold"),
    RX_HORIZON_STEEP("The receiver's horizon is steeper than the 11.5° up to which ITM's small angles hold"),
    TX_HORIZON_NEAR(
            "The transmitter's horizon is nearer than ITM was made for: under a tenth of its distance over smooth earth"),
    RX_HORIZON_NEAR(
            "The receiver's horizon is nearer than ITM was made for: under a tenth of its distance over smooth earth"),
    TX_HORIZON_FAR(
            "The transmitter's horizon is further than ITM was made for: over three times its distance over smooth earth"),
    RX_HORIZON_FAR(
            "The receiver's horizon is further than ITM was made for: over three times its distance over smooth earth"),
    PATH_STEEP("The path is shorter than ITM was made for: under five times the difference in effective heights"),
    PATH_LONG("The path is over 1000 km long, which is near ITM's limit"),
    THIN_AIR("The surface refractivity at this elevation is under 250 N-units, which is less than ITM was made for"),
    REFRACTIVITY_HELD(
            "The surface refractivity at this elevation is past ITM's limits of 150 and 400 N-units: the limit is used"),
    ROUNDED_EARTH_FAILS(
            "ITM's rounded-earth formula fails for so near a horizon with this ground and polarization: do not rely on the loss"),
    CLUTTER_IGNORED("ITM reads the bare ground only: the clutter on the path is not counted"),
    TERRAIN_IGNORED("The path is blocked, but ITM's area mode does not read the terrain");

    private final String words;

    Doubt(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
