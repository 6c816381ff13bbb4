package org.commshed.desktop.saved;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.commshed.desktop.form.Form;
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
                        raster -> Platform.runLater(() -> kindOf(file, bench).ifPresent(kind -> {
                            bench.map().fit(raster.bounds());
                            map.show(new Saved(raster, kind, view::get));
                        })));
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

    /** The command line names each file after its kind of result. For any other name, the user is asked. */
    private static Optional<ResultKind> kindOf(Path file, Workbench bench) {
        return Stream.of(ResultKind.values())
                .filter(kind -> file.endsWith(kind.id() + ".tif"))
                .findFirst()
                .or(() -> {
                    ObjectProperty<ResultKind> chosen = new SimpleObjectProperty<>(ResultKind.LEVEL);
                    Form<ResultKind> form = Form.over(bench.session().look(), chosen);
                    form.choice(
                            "It holds",
                            "This sets its colours and its unit.",
                            List.of(ResultKind.values()),
                            ResultKind::label,
                            kind -> kind,
                            (old, kind) -> kind);
                    form.node().setPrefWidth(380);
                    return bench.dialogs().confirm("Browse " + file.getFileName(), form.node(), "Show")
                            ? Optional.of(chosen.get())
                            : Optional.empty();
                });
    }

    private record Saved(Raster raster, ResultKind kind, Supplier<MapView> view) implements MapSource {
        @Override
        public String title() {
            return String.valueOf(raster.file().getFileName());
        }

        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            MapView now = view.get();
            Grid grid = RasterWindow.of(raster, now, now.pixelSizeM(), progress)
                    .orElseThrow(() -> new InvalidInputException(title() + " lies outside this view."));
            return Picture.of(grid, Legends.of(inputs.project(), ResultDefinition.of(kind)), kind.unit(), List.of());
        }
    }
}
