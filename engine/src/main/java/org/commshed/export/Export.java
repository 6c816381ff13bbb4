package org.commshed.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.commshed.map.Legend;
import org.commshed.map.MapSheet;
import org.commshed.network.Site;
import org.commshed.raster.GeoTiffWriter;
import org.commshed.raster.Grid;
import org.commshed.storage.AtomicFiles;

/**
 * A result, with all that goes into a file of it.
 *
 * @param attribution the credits that its data asks for
 */
public record Export(String title, Grid grid, Legend legend, List<Site> sites, List<String> attribution) {
    public Export {
        sites = List.copyOf(sites);
        attribution = List.copyOf(attribution);
    }

    /** The result on a sheet. */
    public static Export of(MapSheet sheet) {
        return new Export(sheet.title(), sheet.grid(), sheet.legend(), sheet.sites(), sheet.attribution());
    }

    /** Adds a whole sheet as a PNG, with the files that place it in Web Mercator. */
    public static void addSheet(AtomicFiles files, Path file, MapSheet sheet) {
        files.add(file, sheet::writePng);
        PngExport.addPlacement(files, file, sheet.wholeView(), of(sheet).credit());
    }

    /**
     * Writes the {@link ExportFormat} that the file's name asks for, and any sidecars: all of them, or none.
     *
     * @throws FileProblem if that fails
     */
    public void write(Path file) {
        try (AtomicFiles files = new AtomicFiles()) {
            addTo(files, file);
            files.commit();
        }
    }

    /** Like {@link #write}, as a part of a larger set of files. */
    public void addTo(AtomicFiles files, Path file) {
        switch (ExportFormat.of(file)) {
            case TIF -> files.add(file, draft -> GeoTiffWriter.write(grid, credit(), draft));
            case PNG -> PngExport.add(files, file, this);
            case KMZ -> files.add(file, draft -> KmzExport.write(this, draft));
            case GEOJSON -> files.add(file, draft -> GeoJsonExport.write(this, draft));
            case GPKG -> files.add(file, draft -> GeoPackageExport.write(this, draft));
        }
    }

    String credit() {
        return String.join(" · ", attribution);
    }

    /** Refuses a grid that would not fit in a third of the heap at some bytes a pixel. */
    void requireRoom(int bytesPerPixel) throws IOException {
        long most = Runtime.getRuntime().maxMemory() / 3 / bytesPerPixel;
        if (grid.extent().size() > most) {
            throw new IOException("the result has more than the " + most / 1_000_000
                    + " million pixels that fit in memory for this format. Use a GeoTIFF, or a coarser resolution");
        }
    }
}
