package org.commshed.desktop.layers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TextField;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.geo.MissingCoordinateSystem;
import org.commshed.geodata.Layer;
import org.commshed.geodata.Proposal;
import org.commshed.geodata.Relocation;
import org.commshed.model.InvalidInputException;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Turns files into layers, and asks the user for what the files do not say. */
public final class LayerImport {
    private static final List<FilePicker.Type> TYPES = List.of(FilePicker.Type.of(
            "Geodata",
            "*.tif",
            "*.tiff",
            "*.hgt",
            "*.gz",
            "*.zip",
            "*.asc",
            "*.dt0",
            "*.dt1",
            "*.dt2",
            "*.geojson",
            "*.json",
            "*.shp",
            "*.gpkg",
            "*.kml",
            "*.kmz"));
    private static final Pattern SIDECAR = Pattern.compile("(?i).*\\.(prj|tfw|tifw|wld|aux\\.xml|ovr|cpg|qix|sbn|sbx)");
    private final Workbench bench;
    private final Session session;

    /** What came of looking at some files. */
    private record Findings(List<Layer> layers, Map<Path, String> unplaced, List<String> problems) {}

    public LayerImport(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    /** Asks for files of geodata; none if the user cancels. */
    public List<Path> chooseFiles() {
        return bench.files().open("Add layers", TYPES);
    }

    /** Reads files and folders in the background, explains each that cannot be used, and hands on the layers of the rest. */
    public void read(List<Path> paths, Consumer<List<Layer>> then) {
        List<Path> data = paths.stream()
                .filter(path -> !SIDECAR.matcher(path.toString()).matches())
                .toList();
        read(data.isEmpty() ? paths : data, null, new Findings(List.of(), Map.of(), List.of()), then);
    }

    /** Asks where a layer's files are now, and points it and those that moved with it there. */
    void findAgain(Layer lost) {
        String title = "Find " + lost.path().getFileName();
        boolean isFile = !Relocation.isFolderOfTiles(lost);
        Optional<Path> chosen =
                isFile ? bench.files().openOne(title, TYPES) : bench.files().folder(title);
        List<Layer> before = session.project().layers();
        chosen.ifPresent(path -> session.tasks()
                .start("Finding the layer", progress -> Relocation.find(before, lost, path), after -> {
                    Map<Path, Path> moved = new HashMap<>();
                    IntStream.range(0, before.size())
                            .forEach(i ->
                                    moved.put(before.get(i).path(), after.get(i).path()));
                    session.document()
                            .edit(
                                    "find a layer again",
                                    project -> project.withFiles(file -> moved.getOrDefault(file, file)));
                    session.ground().reopen();
                }));
    }

    private void read(List<Path> paths, @Nullable Integer epsg, Findings earlier, Consumer<List<Layer>> then) {
        if (paths.isEmpty()) {
            then.accept(List.of());
            return;
        }
        session.tasks().start("Reading the files", progress -> look(paths, epsg, earlier, progress), found -> {
            Optional<Integer> assumed = found.unplaced().isEmpty() ? Optional.empty() : askForSystem(found.unplaced());
            if (assumed.isPresent()) {
                read(List.copyOf(found.unplaced().keySet()), assumed.get(), found, then);
                return;
            }
            if (!found.problems().isEmpty()) {
                bench.dialogs()
                        .tell(
                                found.problems().size() == 1
                                        ? "A file was not added"
                                        : found.problems().size() + " files were not added",
                                found.problems().stream().limit(6).collect(Collectors.joining("\n\n")));
            }
            then.accept(found.layers());
        });
    }

    private static Findings look(List<Path> paths, @Nullable Integer epsg, Findings earlier, Progress progress) {
        Set<Layer> layers = new LinkedHashSet<>(earlier.layers());
        List<String> problems = new ArrayList<>(earlier.problems());
        Map<Path, String> unplaced = new LinkedHashMap<>();
        for (Path path : paths) {
            progress.checkCancelled();
            progress.describe(String.valueOf(path.getFileName()));
            try {
                layers.add(Proposal.of(path, epsg).layer());
            } catch (MissingCoordinateSystem e) {
                unplaced.put(path, String.valueOf(e.getMessage()));
            } catch (InvalidInputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return new Findings(List.copyOf(layers), unplaced, problems);
    }

    private Optional<Integer> askForSystem(Map<Path, String> unplaced) {
        ObjectProperty<Optional<Integer>> code = new SimpleObjectProperty<>(Optional.empty());
        Form<Optional<Integer>> form = Form.over(session.look(), code).asTyped();
        form.add(Notes.of(
                "warning-note",
                unplaced.values().iterator().next()
                        + (unplaced.size() > 1 ? ", here and for " + (unplaced.size() - 1) + " more." : ".")));
        TextField field = form.epsg(
                "Coordinate system",
                "The EPSG code of the system that the file's coordinates are in.",
                now -> "",
                now -> now.orElse(null),
                (now, epsg) -> Optional.ofNullable(epsg));
        form.add(
                Notes.of(
                        "note",
                        "Latitude and longitude in WGS 84 is 4326. UTM zone 33 north is 32633, and 33 south is 32733. Whoever made the file will know."));
        // The code is taken as it is typed, so Enter is left for the button. The height has room for a refusal.
        field.setOnAction(null);
        form.node().setPrefSize(440, 175);
        Platform.runLater(field::requestFocus);
        return bench.dialogs()
                        .confirm("Where on earth is this file?", form.node(), "Add", code.map(Optional::isPresent))
                ? code.get()
                : Optional.empty();
    }
}
