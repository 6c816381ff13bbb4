package org.commshed.desktop.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. The platform's own dialogs do it, except in tests, which cannot work them. */
public interface FilePicker {
    /** What a table is read from. */
    List<Type> READ_TABLES = List.of(Type.of("Table", "*.csv", "*.txt", "*.tsv", "*.xlsx"));

    /** What a table is written as. */
    List<Type> WRITTEN_TABLES = List.of(Type.of("XLSX", "*.xlsx"), Type.of("CSV", "*.csv"));

    /** A kind of file, with patterns such as "*.tif". */
    record Type(String description, List<String> patterns) {
        public static Type of(String description, String... patterns) {
            return new Type(description, List.of(patterns));
        }
    }

    /** Files to read; none if the user cancels. */
    List<Path> open(String title, List<Type> types);

    /** One file to read; nothing if the user cancels. */
    default Optional<Path> openOne(String title, List<Type> types) {
        return open(title, types).stream().findFirst();
    }

    Optional<Path> folder(String title);

    /** A file to write. If the name has none of the types' extensions, it gets that of the chosen type. */
    Optional<Path> save(String title, String suggestedName, List<Type> types);
}
