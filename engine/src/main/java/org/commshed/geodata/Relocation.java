package org.commshed.geodata;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.raster.RasterFiles;
import org.commshed.storage.FileProblem;

/** Finds the files of layers again after they have been moved. */
public final class Relocation {
    private static final int DEPTH = 6;
    private static final int MOST_ENTRIES = 200_000;

    private Relocation() {}

    /**
     * Points a layer at its new place, and with it the other missing layers that moved along or lie in the same folder.
     *
     * @param chosen the file or the folder of tiles itself, under any name, or a folder to search
     * @return all of the layers, in their order
     * @throws FileProblem if the folder holds nothing of the layer's name
     */
    public static List<Layer> find(List<Layer> layers, Layer lost, Path chosen) {
        Path absolute = chosen.toAbsolutePath().normalize();
        boolean isFile = Files.isRegularFile(absolute);
        Set<String> names = layers.stream().map(layer -> nameOf(layer.path())).collect(Collectors.toSet());
        List<Path> candidates = search(isFile ? Objects.requireNonNull(absolute.getParent()) : absolute, names);
        Path found = isFile
                ? absolute
                : best(candidates, lost.path())
                        .or(() -> Optional.of(absolute)
                                .filter(folder -> isFolderOfTiles(lost) && RasterFiles.recognises(folder)))
                        .orElseThrow(() -> new FileProblem(
                                chosen,
                                "the folder holds nothing named " + lost.path().getFileName()));
        return layers.stream()
                .map(layer -> {
                    if (layer.path().equals(lost.path())) {
                        return layer.withPath(found);
                    }
                    return Files.exists(layer.path())
                            ? layer
                            : alongside(layer.path(), lost.path(), found)
                                    .or(() -> best(candidates, layer.path()))
                                    .map(layer::withPath)
                                    .orElse(layer);
                })
                .toList();
    }

    /** Whether a layer is a folder. If it is missing, only its name can tell. */
    public static boolean isFolderOfTiles(Layer layer) {
        return Files.isDirectory(layer.path()) || !nameOf(layer.path()).matches(".*\\.\\p{Alpha}\\w{1,6}");
    }

    /** Where a file is if it kept its place in relation to one that moved. */
    private static Optional<Path> alongside(Path file, Path from, Path to) {
        return Objects.equals(file.getRoot(), from.getRoot())
                ? Optional.of(to.resolve(from.relativize(file)).normalize()).filter(Files::exists)
                : Optional.empty();
    }

    /** Of the candidates with a path's name, the one that shares most of its folders' names too, and then the nearest. */
    private static Optional<Path> best(List<Path> candidates, Path old) {
        return candidates.stream()
                .filter(candidate -> sharedNames(candidate, old) > 0)
                .min(Comparator.<Path>comparingInt(candidate -> -sharedNames(candidate, old))
                        .thenComparingInt(Path::getNameCount)
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static int sharedNames(Path a, Path b) {
        int count = 0;
        while (count < Math.min(a.getNameCount(), b.getNameCount())
                && nameOf(a.getName(a.getNameCount() - 1 - count))
                        .equals(nameOf(b.getName(b.getNameCount() - 1 - count)))) {
            count++;
        }
        return count;
    }

    /** Level by level, passing over folders that cannot be read. */
    private static List<Path> search(Path folder, Set<String> names) {
        List<Path> found = new ArrayList<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(folder));
        for (int seen = 0; seen < MOST_ENTRIES && !waiting.isEmpty(); seen++) {
            Path next = waiting.remove();
            if (names.contains(nameOf(next))) {
                found.add(next);
            }
            File[] children = next.getNameCount() - folder.getNameCount() < DEPTH
                    ? next.toFile().listFiles()
                    : null;
            if (children != null) {
                Stream.of(children).map(File::toPath).forEach(waiting::add);
            }
        }
        return found;
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }
}
