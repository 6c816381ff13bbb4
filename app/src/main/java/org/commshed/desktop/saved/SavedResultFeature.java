package org.commshed.desktop.saved;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.map.Legends;
import org.commshed.map.MapView;
import org.commshed.model.InvalidInputException;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterFiles;
import org.commshed.raster.RasterWindow;
import org.commshed.task.Progress;

/** Shows a GeoTIFF that {@code commshed coverage} wrote. Only what is in view is read, so it may be of any size. */
public final class SavedResultFeature {
    private static final Duration SETTLING = Duration.millis(150);

    private SavedResultFeature() {}

    public static void install(Workbench bench) {
        LiveMap map = bench.session().liveMap();
        AtomicReference<MapView> view = new AtomicReference<>(bench.map().view());
        PauseTransition settled = new PauseTransition(SETTLING);
        settled.setOnFinished(event -> map.recompute());
        bench.map().viewProperty().addListener((property, before, after) -> {
            view.set(after);
            if (map.source().get() instanceof Saved) {
                settled.playFromStart();
            }
        });
        Consumer<Path> open = file -> bench.session()
                .tasks()
                .start(
                        "Opening " + file.getFileName(),
                        progress -> RasterFiles.open(file).get(0),
                        raster -> {
                            bench.map().fit(raster.bounds());
                            map.show(new Saved(raster, view::get));
                        });
        bench.menus()
                .add(
                        Menus.Name.COVERAGE,
                        80,
                        new Command(
                                        "Browse a saved result…",
                                        () -> bench.files()
                                                .openOne(
                                                        "Browse a saved result",
                                                        List.of(FilePicker.Type.of(
                                                                "Results of commshed coverage", "*.tif")))
                                                .ifPresent(open))
                                .tip(
                                        "Show level.tif, server.tif or another result of commshed coverage, however large"));
    }

    private record Saved(Raster raster, Supplier<MapView> view) implements MapSource {
        @Override
        public String title() {
            return String.valueOf(raster.file().getFileName());
        }

        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            MapView now = view.get();
            Grid grid = RasterWindow.of(raster, now, now.pixelSizeM(), progress)
                    .orElseThrow(() -> new InvalidInputException(title() + " lies outside this view."));
            // The command line names each file after its kind of result.
            Optional<ResultKind> named = Stream.of(ResultKind.values())
                    .filter(kind -> title().equals(kind.id() + ".tif"))
                    .findFirst();
            ResultKind kind = named.orElse(ResultKind.LEVEL);
            return Picture.of(
                    grid,
                    Legends.of(inputs.project(), ResultDefinition.of(kind)),
                    kind.unit(),
                    named.isPresent()
                            ? List.of()
                            : List.of("The name " + title()
                                    + " does not say what the file holds, so it is coloured as a level in dBm"));
        }
    }
}
