package org.commshed.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoTiffWriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"60.3, 11.9, 300", "-28.8, -71, 2100"})
    void gdalFindsAMarkedPixelInItsPlace(double lat, double lon, int reach) throws IOException {
        LatLon marked = new LatLon(lat, lon);
        Lattice lattice = new Lattice(Projection.utmAt(marked), 30);
        Point pixel = lattice.pixel(marked);
        Extent tile = Extent.around(lattice, new Point(Math.rint(pixel.x()), Math.rint(pixel.y())), 0);
        Extent extent = Extent.around(lattice, new Point(pixel.x() + 100, pixel.y() - 50), reach);
        float[] values = Grid.blankTile();
        Grid.copy(new float[] {-87.25f}, tile, values, tile.tiles().get(0));
        Path file = folder.resolve("level.tif");

        GeoTiffWriter.write(new Grid(extent, Map.of(tile.tiles().get(0), values)), file);

        assertThat(TestData.run("gdallocationinfo", "-valonly", "-wgs84", file, lon, lat)
                        .strip())
                .isEqualTo("-87.25");
        assertThat(TestData.run("gdallocationinfo", "-valonly", "-wgs84", file, lon + 0.001, lat)
                        .strip())
                .isEqualTo("-9999");
        String info = TestData.run("gdalinfo", file);
        assertThat(info).contains("Type=Float32", "NoData Value=-9999").doesNotContain("Warning");
        assertThat(info.contains("Overviews")).isEqualTo(reach > 2048);
    }
}
