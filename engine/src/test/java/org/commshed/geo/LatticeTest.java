package org.commshed.geo;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LatticeTest {
    @Test
    void degreesAreRefusedForWhatTheyAre() {
        assertThatThrownBy(() -> new Lattice(Projection.GEOGRAPHIC, 30).at(new LatLon(50, 9)))
                .hasMessageContaining("not in metres");
    }
}
