package org.commshed.geodata;

import java.nio.file.Path;

/** A file or folder of geodata that a project uses. */
public record Layer(Kind kind, String name, Path path) {
    /** What a layer holds. */
    public enum Kind {
        TERRAIN
    }

    public Layer {
        path = path.toAbsolutePath().normalize();
    }

    /** A layer named after its file. */
    public static Layer of(Kind kind, Path path) {
        return new Layer(kind, String.valueOf(path.toAbsolutePath().normalize().getFileName()), path);
    }

    public Layer withPath(Path value) {
        return new Layer(kind, name, value);
    }
}
