package org.commshed.desktop.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. The platform's own dialogs do it, except in tests, which cannot work them. */
public interface FilePicker {
    /** A kind of file, with patterns such as "*.tif". */
    record Type(String description, List<String> patterns) {
        public static Type of(String description, String... patterns) {
            return new Type(description, List.of(patterns));
        }
    }

    /** Files to read; none if the user cancels. */
    List<Path> open(String title, List<Type> types);

    Optional<Path> folder(String title);

    /** A file to write. If the name has none of the types' extensions, it gets that of the chosen type. */
    Optional<Path> save(String title, String suggestedName, List<Type> types);
}
