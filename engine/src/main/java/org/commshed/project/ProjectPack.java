package org.commshed.project;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;

/** A project and all of its data in one zip archive, which opens on another machine. */
public final class ProjectPack {
    private static final int MOST_ENTRIES = 100_000;
    private static final long MOST_BYTES = 64L << 30;
    /** Rasters of open sea shrink about this much; nothing honest shrinks more. */
    private static final long GREATEST_RATIO = 1100;

    private ProjectPack() {}

    /**
     * Writes the archive.
     *
     * @throws FileProblem if any of the project's data is missing, since the archive would then be incomplete
     */
    public static void pack(Project project, Path archive, Progress progress) {
        Path root = archive.toAbsolutePath().resolveSibling("packed");
        Map<Path, Path> places = new LinkedHashMap<>();
        // A numbered folder each, since files from different folders may share a name.
        Project packed = project.withFiles(data -> places.computeIfAbsent(
                data,
                key -> root.resolve("data")
                        .resolve(Integer.toString(places.size() + 1))
                        .resolve(String.valueOf(key.getFileName()))));
        AtomicFiles.write(archive, draft -> {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(ProjectFolder.FILE_NAME));
                zip.write(ProjectJson.write(packed, root).getBytes(StandardCharsets.UTF_8));
                int done = 0;
                for (Map.Entry<Path, Path> place : places.entrySet()) {
                    Path data = place.getKey();
                    for (Path file : Belongings.of(data)) {
                        progress.checkCancelled();
                        Path inside = root.relativize(place.getValue()
                                .resolveSibling(
                                        Objects.requireNonNull(data.getParent()).relativize(file)));
                        zip.putNextEntry(new ZipEntry(inside.toString().replace(File.separatorChar, '/')));
                        Files.copy(file, zip);
                    }
                    progress.report(++done / (double) places.size());
                }
            }
        });
    }

    /** Whether a file is such an archive. */
    public static boolean isPack(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(ProjectFolder.FILE_NAME) != null;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Unpacks an archive into a new folder beside it, named after it. Nothing that exists is overwritten. */
    public static ProjectFolder unpack(Path archive, Progress progress) {
        String stem = String.valueOf(archive.getFileName()).replaceFirst("(?i)\\.zip$", "");
        Path folder = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> archive.toAbsolutePath().normalize().resolveSibling(n == 1 ? stem : stem + "-" + n))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
        try (ZipFile zip = new ZipFile(archive.toFile());
                AtomicFiles files = new AtomicFiles()) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .limit(MOST_ENTRIES + 1)
                    .toList();
            double bytes = entries.stream().mapToDouble(ZipEntry::getSize).sum();
            if (entries.size() > MOST_ENTRIES || bytes > Math.min(MOST_BYTES, GREATEST_RATIO * Files.size(archive))) {
                throw new FileProblem(
                        archive,
                        "it unpacks to more than the limit of " + MOST_ENTRIES + " files, " + (MOST_BYTES >> 30)
                                + " GiB or " + GREATEST_RATIO + " times its own size");
            }
            for (int i = 0; i < entries.size(); i++) {
                progress.checkCancelled();
                ZipEntry entry = entries.get(i);
                Path target = folder.resolve(entry.getName()).normalize();
                if (!target.startsWith(folder) || target.equals(folder)) {
                    throw new FileProblem(
                            archive, "its entry '" + entry.getName() + "' leads out of the project's folder");
                }
                files.add(target, draft -> extract(archive, zip, entry, draft));
                progress.report((i + 1.0) / entries.size());
            }
            files.commit();
        } catch (ZipException | InvalidPathException e) {
            throw new FileProblem(archive, "the zip archive is damaged or cut short", e);
        } catch (IOException e) {
            throw FileProblem.of(archive, e);
        }
        return new ProjectFolder(folder);
    }

    private static void extract(Path archive, ZipFile zip, ZipEntry entry, Path draft) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.transferFrom(Channels.newChannel(in), 0, entry.getSize());
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new FileProblem(archive, "its entry '" + entry.getName() + "' is damaged");
            }
        }
    }
}
