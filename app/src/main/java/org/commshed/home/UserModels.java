package org.commshed.home;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.commshed.curves.P1546File;
import org.commshed.model.InvalidInputException;
import org.commshed.prediction.Catalog;

/** The models, with the tables that the user has supplied for them. */
public record UserModels(Preferences preferences) {
    private static final String P1546_TABLES = "p1546.tables";

    /** The file of ITU-R P.1546 tables; empty if there is none. */
    public String p1546Tables() {
        return preferences.text(P1546_TABLES, "");
    }

    /** Reads a file of tables, or none, and remembers it if it is sound. Returns the catalogue with it. */
    public Catalog setP1546Tables(String file) {
        Catalog catalog = withTables(file);
        preferences.set(P1546_TABLES, file.isEmpty() ? "" : new File(file).getAbsolutePath());
        preferences.save();
        return catalog;
    }

    /** The catalogue. It warns of settings that cannot be read, and of tables that it must do without. */
    public Catalog catalog(Consumer<String> warn) {
        preferences.damage().ifPresent(warn);
        try {
            return withTables(p1546Tables());
        } catch (InvalidInputException e) {
            warn.accept("The ITU-R P.1546 tables in the settings are not used: " + e.getMessage());
            return Catalog.installed();
        }
    }

    private static Catalog withTables(String file) {
        try {
            return file.isEmpty() ? Catalog.installed() : P1546File.addTo(Catalog.installed(), Path.of(file));
        } catch (InvalidPathException e) {
            throw new InvalidInputException("'" + file + "' is not the name of a file", e);
        }
    }
}
