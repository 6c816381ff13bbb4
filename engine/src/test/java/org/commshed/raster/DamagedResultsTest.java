package org.commshed.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.task.Progress;
import org.commshed.testing.Damage;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved result with seeded damage gives the values that were saved, or is refused with a message. */
class DamagedResultsTest {
    @TempDir
    Path folder;

    /** Noise is stored as it is, and steps are compressed. Only the directory, at the end, has no checksum. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void damagedValuesAreNeverShown(boolean noisy) throws IOException {
        Extent tile = Extent.tile(new Lattice(Projection.ofEpsg(32632), 30), 65, -700);
        Random random = new Random(1);
        float[] values = new float[tile.size()];
        IntStream.range(0, values.length).forEach(i -> values[i] = noisy ? -100 * random.nextFloat() : i / 7 % 13);
        Path file = folder.resolve("level.tif");
        GeoTiffWriter.write(Grid.of(tile, values), file);
        byte[] whole = Files.readAllBytes(file);
        int directory = whole.length - 400;

        for (byte[] bytes : Damage.to(whole, 100)) {
            Files.write(file, bytes);
            int at = Arrays.mismatch(whole, bytes);
            try {
                Raster raster = RasterFiles.open(file).get(0);
                float[] read = raster.readBlock(0, 0);
                RasterWindow.of(raster, tile, 240, Progress.NONE);
                assertThat(Arrays.equals(read, values) || (at >= directory && at < whole.length))
                        .as("damage from byte %d of %d", at, whole.length)
                        .isTrue();
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageContaining("level.tif");
            }
        }
    }
}
