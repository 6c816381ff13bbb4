package org.commshed.antenna;

import java.nio.file.Path;
import java.util.List;

/**
 * A pattern as a file gives it, with what there is to say about it.
 *
 * @param gainKnown false if the file has no peak gain: the pattern then has 0 dBi, and the user must be asked
 * @param assumptions how the file was read, where it could have been read otherwise
 * @param fixes repairs to offer, the likeliest first; none has been applied
 */
public record ImportedPattern(
        AntennaPattern pattern,
        Path file,
        String format,
        boolean gainKnown,
        List<String> assumptions,
        List<String> warnings,
        List<Fix> fixes) {
    /** The warning of a pattern whose gain is not known, to be dropped once it is set. */
    public static final String NO_GAIN = "The file gives no peak gain, so 0 dBi stands in until one is set";

    public ImportedPattern {
        assumptions = List.copyOf(assumptions);
        warnings = List.copyOf(warnings);
        fixes = List.copyOf(fixes);
    }

    /** A repair in words, and the pattern after it. */
    public record Fix(String description, AntennaPattern pattern) {}

    ImportedPattern withName(String name) {
        List<Fix> renamed = fixes.stream()
                .map(fix -> new Fix(fix.description(), fix.pattern().withName(name)))
                .toList();
        return new ImportedPattern(pattern.withName(name), file, format, gainKnown, assumptions, warnings, renamed);
    }
}
