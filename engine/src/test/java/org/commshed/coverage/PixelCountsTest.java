package org.commshed.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PixelCountsTest {
    @Test
    void aLevelOnTheThresholdReachesItAndNoDataDoesNot() {
        float[] levels = {-94, Math.nextDown(-94f), -60, Float.NaN, -Float.NaN, Float.NEGATIVE_INFINITY, -0f};

        assertThat(PixelCounts.of(levels, -94)).isEqualTo(new PixelCounts(5, 3, 1));
        assertThat(PixelCounts.of(levels, -93.999_999_9)).isEqualTo(new PixelCounts(5, 2, 1));
        assertThat(PixelCounts.of(levels, 0)).isEqualTo(new PixelCounts(5, 1, 1));
    }
}
