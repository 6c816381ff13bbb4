package org.commshed.desktop.form;

import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** EPSG codes as people type them. */
public final class EpsgCodes {
    private EpsgCodes() {}

    /** The code in a text such as "EPSG:27700", or null if the text is blank. */
    public static @Nullable Integer parse(String typed) {
        String code = typed.strip().replaceFirst("(?i)^epsg:?\\s*", "");
        if (!code.matches("\\d{0,6}")) {
            throw new InvalidInputException("An EPSG code is a number, such as 27700");
        }
        return code.isEmpty() ? null : Integer.valueOf(code);
    }
}
