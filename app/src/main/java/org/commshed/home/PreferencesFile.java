package org.commshed.home;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/**
 * What a properties file holds. It is read a line at a time, so that damage costs only the lines that it touches.
 *
 * @param badLines the numbers of the lines that could not be read, from 1
 */
record PreferencesFile(Path path, Properties values, List<Integer> badLines) {
    private static final long MAX_BYTES = 1 << 20;
    private static final String BYTE_ORDER_MARK = "\ufeff";

    /** Reads a file, which may be missing or empty, or throws a {@link FileProblem}. */
    static PreferencesFile read(Path path) {
        Properties values = new Properties();
        List<Integer> badLines = new ArrayList<>();
        if (path.toFile().length() > 0) {
            FileProblem.requireFile(path, MAX_BYTES);
            List<String> lines = FileProblem.naming(path, () -> Files.readAllLines(path, StandardCharsets.ISO_8859_1));
            for (int i = 0; i < lines.size(); i++) {
                if (!load(lines.get(i).getBytes(StandardCharsets.ISO_8859_1), values)) {
                    badLines.add(i + 1);
                }
            }
        }
        return new PreferencesFile(path, values, List.copyOf(badLines));
    }

    /** Where a damaged file is kept once it is replaced. */
    Path damagedCopy() {
        return path.resolveSibling("preferences.damaged");
    }

    /** Writes the values with some changes, or throws a {@link FileProblem}. */
    void write(Map<String, String> changes) {
        Properties merged = new Properties();
        merged.putAll(values);
        merged.putAll(changes);
        try (AtomicFiles files = new AtomicFiles()) {
            if (!badLines.isEmpty()) {
                files.add(damagedCopy(), draft -> Files.copy(path, draft));
            }
            files.add(path, draft -> {
                try (Writer text = Files.newBufferedWriter(draft)) {
                    merged.store(text, "Commshed preferences");
                }
            });
            files.commit();
        }
    }

    private static boolean load(byte[] bytes, Properties into) {
        try {
            String line = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replace(BYTE_ORDER_MARK, "");
            // No value is written over several lines, so a backslash left at the end is half of an escape.
            if (line.contains("\0") || line.replace("\\\\", "").endsWith("\\")) {
                return false;
            }
            into.load(new StringReader(line));
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }
}
