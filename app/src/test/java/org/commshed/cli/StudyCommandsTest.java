package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
    @TempDir
    Path folder;

    @Test
    void tileCountsFollowTheFormulaAndItsFloor() {
        // 2.326² × 0.95 × 0.05 / 0.02² = 642.7, and 1.282² × 0.9 × 0.1 / 0.05² = 59.1.
        assertThat(Run.in(folder, "acceptance --json")
                        .json()
                        .get("tiles_needed")
                        .asInt())
                .isEqualTo(643);
        assertThat(Run.in(folder, "acceptance --json --target 90 --confidence 90 --error 5")
                        .json()
                        .get("tiles_needed")
                        .asInt())
                .isEqualTo(100);
    }

    @Test
    void aMarginOf8Point2DbOverNoiseGivesTheNormalChance() {
        // Φ(8.2 / 5.6) = 0.9284.
        JsonNode result = Run.in(folder, "reliability --json --wanted -94.8 --noise -120 --required 17")
                .json();

        assertThat(result.get("reliability").asDouble()).isCloseTo(0.9284, within(0.001));
    }
}
