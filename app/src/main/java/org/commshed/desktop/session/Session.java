package org.commshed.desktop.session;

import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.commshed.coverage.CoverageEngine;
import org.commshed.home.Home;
import org.commshed.home.Preferences;
import org.commshed.home.UserModels;
import org.commshed.model.InvalidInputException;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;

/** Everything that the parts of one window share. */
public record Session(
        Home home,
        Preferences preferences,
        ObjectProperty<Models> models,
        Troubles troubles,
        Tasks tasks,
        Document document,
        ObjectProperty<Selection> selection,
        Ground ground,
        Look look,
        LiveMap liveMap) {

    /** The models that are installed, and the engine that keeps their results. */
    public record Models(Catalog catalog, CoverageEngine engine) {}

    /** A session with an empty project. */
    public static Session start(Home home, Executor background, Executor ui) {
        Preferences preferences = new Preferences(home);
        Troubles troubles = new Troubles(home);
        Catalog catalog = new UserModels(preferences)
                .catalog(warning -> ui.execute(() -> troubles.show("Check the settings", warning)));
        CoverageEngine engine = new CoverageEngine(catalog, home.cacheFolder());
        Tasks tasks = new Tasks(background, ui, troubles);
        Document document = new Document();
        ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NOTHING);
        document.onOpen(() -> selection.set(Selection.NOTHING));
        Ground ground = new Ground(document, tasks);
        LiveMap liveMap = new LiveMap(document, ground, tasks, selection, engine);
        return new Session(
                home,
                preferences,
                new SimpleObjectProperty<>(new Models(catalog, engine)),
                troubles,
                tasks,
                document,
                selection,
                ground,
                new Look(preferences),
                liveMap);
    }

    public Catalog catalog() {
        return models.get().catalog();
    }

    public CoverageEngine engine() {
        return models.get().engine();
    }

    /** Predicts with other models from now on, and computes everything anew. */
    public void useCatalog(Catalog catalog) {
        models.set(new Models(catalog, new CoverageEngine(catalog, home.cacheFolder())));
        liveMap.use(engine());
        ground.reopen();
    }

    public Project project() {
        return document.project();
    }

    public Selection selected() {
        return selection.get();
    }

    public void select(Selection value) {
        if (!value.equals(selection.get())) {
            selection.set(value);
        }
    }

    /** Runs an action whenever the selection changes. */
    public void onSelect(Runnable action) {
        selection.addListener((property, before, after) -> action.run());
    }

    /** Keeps the selection of a kind to those ids that still exist, such as after an undo. */
    public void keepSelectionWithin(Selection.Kind kind, Function<Project, Stream<Integer>> existing) {
        document.onChange(() -> {
            if (selected().kind() == kind) {
                select(new Selection(
                        kind,
                        existing.apply(project())
                                .filter(selected().ids()::contains)
                                .collect(Collectors.toSet())));
            }
        });
    }

    /** Does something on the user's command, and shows the reason if it is refused. */
    public void attempt(String what, Runnable action) {
        try {
            action.run();
        } catch (InvalidInputException e) {
            troubles.show(what, String.valueOf(e.getMessage()));
        }
    }
}
