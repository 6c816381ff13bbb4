package org.commshed.geo;

import java.nio.file.Path;
import org.commshed.storage.FileProblem;

/** A file that does not say where on earth it is. It can be read once the user names an EPSG code to assume. */
public final class MissingCoordinateSystem extends FileProblem {
    private static final long serialVersionUID = 1;

    public MissingCoordinateSystem(Path file, String cause) {
        super(file, cause + ". Give the EPSG code to assume");
    }
}
