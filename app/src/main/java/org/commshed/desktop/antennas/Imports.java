package org.commshed.desktop.antennas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.ImportedPattern;
import org.commshed.desktop.session.Session;

/** What was read from the files of the patterns that have been imported since the project was opened. */
final class Imports {
    private final Map<String, ImportedPattern> imported = new HashMap<>();
    private final Session session;

    Imports(Session session) {
        this.session = session;
        session.document().onOpen(imported::clear);
    }

    void add(ImportedPattern file) {
        imported.put(file.pattern().name(), file);
    }

    /** Keeps the old name too, since the renaming may be undone. */
    void renamed(String before, String after) {
        Optional.ofNullable(imported.get(before)).ifPresent(file -> imported.putIfAbsent(after, file));
    }

    /** What was read for a pattern, for as long as its cuts are those of the file. */
    Optional<ImportedPattern> asImported(AntennaPattern pattern) {
        return Optional.ofNullable(imported.get(pattern.name()))
                .filter(file -> file.pattern().horizontal().equals(pattern.horizontal())
                        && file.pattern().vertical().equals(pattern.vertical()));
    }

    /** Those of the import that still hold. A missing gain outlasts a change of the cuts. */
    List<String> warningsOf(AntennaPattern pattern) {
        return Stream.ofNullable(imported.get(pattern.name()))
                .flatMap(file -> file.warnings().stream())
                .filter(warning -> warning.equals(ImportedPattern.NO_GAIN)
                        ? pattern.gainDbi() == 0
                        : asImported(pattern).isPresent())
                .toList();
    }

    boolean isDoubtful(String name) {
        return session.project()
                .plan()
                .pattern(name)
                .filter(pattern -> !warningsOf(pattern).isEmpty())
                .isPresent();
    }
}
