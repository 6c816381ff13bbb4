package org.commshed.antenna;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.commshed.table.Table;
import org.commshed.table.TextFile;
import org.commshed.task.Progress;

/**
 * Reads antenna patterns, telling the formats apart by their content: Planet MSI and PAFX, NSMA, Radio Mobile, SPLAT,
 * Atoll's tables and plain ones. Writes MSI.
 */
public final class AntennaFiles {
    private static final long MAX_BYTES = 64L << 20;
    private static final int MOST_FILES = 20_000;
    private static final int DEEPEST_FOLDER = 8;

    private AntennaFiles() {}

    /** The patterns of many files, and a message for each file that gave none. */
    public record Batch(List<ImportedPattern> patterns, List<String> problems) {
        public Batch {
            patterns = List.copyOf(patterns);
            problems = List.copyOf(problems);
        }
    }

    /** Whether a file looks like one of the formats. It may still prove damaged. */
    public static boolean recognises(Path file) {
        try {
            return readerOf(file).isPresent();
        } catch (FileProblem e) {
            return false;
        }
    }

    /**
     * The patterns in a file: at least one.
     *
     * @throws FileProblem if it is damaged, or in none of the formats
     */
    public static List<ImportedPattern> read(Path file) {
        List<ImportedPattern> found =
                FileProblem.naming(file, () -> readerOf(file).map(Supplier::get).orElse(List.of()));
        if (found.isEmpty()) {
            throw new FileProblem(
                    file,
                    "this holds no antenna pattern. Planet MSI and PAFX, NSMA, Radio Mobile, SPLAT, Atoll and plain tables are read");
        }
        return found;
    }

    /**
     * Reads files, and folders with their subfolders. A bad file costs only itself. Patterns that share a name, as a
     * maker's files for several frequencies often do, are named after their files.
     */
    public static Batch readAll(List<Path> filesOrFolders, Progress progress) {
        List<Path> files = filesOrFolders.stream()
                .flatMap(path -> filesIn(path).stream())
                .distinct()
                .toList();
        Set<Path> partners = new HashSet<>();
        List<ImportedPattern> patterns = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            progress.checkCancelled();
            progress.report((double) i / files.size());
            try {
                if (!partners.contains(files.get(i))) {
                    SplatFormat.partner(files.get(i)).ifPresent(partners::add);
                    patterns.addAll(read(files.get(i)));
                }
            } catch (FileProblem e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return new Batch(withDistinctNames(patterns), problems);
    }

    public static void writeMsi(AntennaPattern pattern, Path file) {
        AtomicFiles.write(file, draft -> Files.writeString(draft, MsiFormat.write(pattern)));
    }

    static List<String> lines(Path file) {
        FileProblem.requireFile(file, MAX_BYTES);
        try (BufferedReader text = TextFile.open(file).lineReader()) {
            List<String> lines = text.lines()
                    .limit(Samples.MOST_ROWS + 1)
                    .map(line -> line.replace("\u001a", ""))
                    .toList();
            if (lines.size() > Samples.MOST_ROWS) {
                throw new FileProblem(file, "an antenna file may have at most " + Samples.MOST_ROWS + " lines");
            }
            return lines;
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        } catch (UncheckedIOException e) {
            throw FileProblem.of(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static Optional<Supplier<List<ImportedPattern>>> readerOf(Path file) {
        FileProblem.requireFile(file, MAX_BYTES);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return PafxFormat.index(zip).isPresent() ? Optional.of(() -> readPafx(file)) : tableReaderOf(file);
        } catch (IOException notAZip) {
            List<String> lines = lines(file);
            if (MsiFormat.recognises(lines)) {
                return Optional.of(() -> List.of(MsiFormat.read(file, lines)));
            } else if (NsmaFormat.recognises(lines)) {
                return Optional.of(() -> NsmaFormat.read(file, lines));
            } else if (SplatFormat.recognises(file, lines)) {
                return Optional.of(() -> List.of(SplatFormat.read(file, lines)));
            } else if (RadioMobileFormat.recognises(lines)) {
                return Optional.of(() -> List.of(RadioMobileFormat.read(file, lines)));
            }
            return tableReaderOf(file);
        }
    }

    private static Optional<Supplier<List<ImportedPattern>>> tableReaderOf(Path file) {
        Table table = PatternTables.open(file);
        if (PatternTables.isAtoll(table)) {
            return Optional.of(() -> PatternTables.readAtoll(table));
        }
        return PatternTables.isPlain(table)
                ? Optional.of(() -> List.of(PatternTables.readPlain(table)))
                : Optional.empty();
    }

    private static List<ImportedPattern> readPafx(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return PafxFormat.read(file, zip);
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    private static List<Path> filesIn(Path path) {
        return Files.isDirectory(path) ? DataFiles.allIn(path, DEEPEST_FOLDER, MOST_FILES) : List.of(path);
    }

    private static List<ImportedPattern> withDistinctNames(List<ImportedPattern> patterns) {
        Function<String, String> key = name -> name.toLowerCase(Locale.ROOT);
        Map<String, Long> uses = patterns.stream()
                .collect(Collectors.groupingBy(one -> key.apply(one.pattern().name()), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<ImportedPattern> named = new ArrayList<>();
        for (ImportedPattern one : patterns) {
            String base = uses.getOrDefault(key.apply(one.pattern().name()), 0L) > 1
                    ? DataFiles.stem(one.file())
                    : one.pattern().name();
            String name = base;
            for (int n = 2; !taken.add(key.apply(name)); n++) {
                name = base + " (" + n + ")";
            }
            named.add(one.withName(name));
        }
        return named;
    }
}
