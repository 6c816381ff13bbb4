package org.commshed.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.raster.Grid;
import org.junit.jupiter.api.Test;

class MapImageTest {
    @Test
    void aResultHidesNoLineUnlessAnotherLayerHasCoveredIt() {
        LatLon centre = new LatLon(50, 10);
        Lattice lattice = new Lattice(Projection.utmAt(centre), 100);
        Extent extent = Extent.around(lattice, lattice.pixel(centre), 50);
        float[] levels = new float[extent.size()];
        Arrays.fill(levels, -50);
        MapImage image = new MapImage(MapView.fitting(Bounds.around(centre, 500), 100, 100), 0xffffff);
        image.ink(0, 0x123456, 256);
        image.ink(1, 0x123456, 256);
        image.blend(1, 0x00ff00, 256);

        image.paint(Grid.of(extent, levels), Legend.level(-94), 1);

        int[] argb = image.toArgb();
        assertThat(argb[0]).isEqualTo(0xff123456);
        assertThat(argb[1]).isEqualTo(argb[2]).isNotEqualTo(0xffffffff);
    }
}
