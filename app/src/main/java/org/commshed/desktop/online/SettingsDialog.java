package org.commshed.desktop.online;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.Session;
import org.commshed.home.OnlinePreferences;
import org.commshed.home.UserModels;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.online.Online;
import org.commshed.online.Service;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.quantity.Measure;

/** The user's settings, which hold for every project. Each takes effect as it is changed. */
final class SettingsDialog {
    private static final double LARGEST_CACHE_MIB = 1 << 20;
    private static final int WGS_84 = 4326;
    private final Workbench bench;
    private final Session session;
    private final Connection connection;
    private final UserModels models;
    private final Form<Boolean> form;
    private final Label cacheUse = Notes.of("note");
    private final Label tablesProblem = Notes.of("field-error");

    SettingsDialog(Workbench bench, Connection connection) {
        this.bench = bench;
        this.connection = connection;
        session = bench.session();
        models = new UserModels(session.preferences());
        // The settings are not a value, so the form's subject is a placeholder and its setters act at once.
        form = new Form<>(session.look(), () -> List.of(true), this::apply);
    }

    /** Shows the dialog, and waits. */
    void show() {
        addDisplay();
        addOnline();
        addModels();
        ScrollPane scroll = Panels.scrolling(form.node(), 600);
        scroll.setId("settings");
        scroll.setPrefViewportHeight(540);
        bench.dialogs().edit("Settings", scroll);
        session.preferences().save();
    }

    private void apply(String name, UnaryOperator<Boolean> change) {
        if (change.apply(true)) {
            session.preferences().save();
            form.refresh();
        }
    }

    private static <V> BiFunction<Boolean, V, Boolean> doing(Consumer<V> action) {
        return (subject, value) -> {
            action.accept(value);
            return subject;
        };
    }

    private void addDisplay() {
        Look look = session.look();
        form.choice(
                "Units",
                "The units of heights, distances and the scale bar.",
                List.of(false, true),
                imperial -> imperial ? "Feet and miles" : "Metres and kilometres",
                now -> look.imperial().get(),
                doing(look.imperial()::set));
        form.choice(
                "Coordinates",
                "How positions are shown. Every format can be typed, whichever is chosen.",
                List.of(CoordinateFormat.Style.values()),
                CoordinateFormat.Style::label,
                now -> look.coordinates().get().style(),
                doing(style -> look.coordinates()
                        .set(
                                style == CoordinateFormat.Style.EPSG
                                        ? CoordinateFormat.ofEpsg(WGS_84)
                                        : CoordinateFormat.of(style))));
        form.when(
                now -> look.coordinates().get().epsg() != null,
                stretch -> stretch.epsg(
                        "System",
                        "The EPSG code of the system, such as 27700.",
                        now -> "",
                        now -> look.coordinates().get().epsg(),
                        (now, epsg) -> {
                            look.coordinates().set(CoordinateFormat.ofEpsg(Objects.requireNonNullElse(epsg, WGS_84)));
                            return now;
                        }));
        form.note(
                "note",
                now -> "The middle of the map is at "
                        + look.format(bench.map().view().bounds().centre()));
    }

    private void addOnline() {
        OnlinePreferences online = connection.preferences();
        form.section("Online");
        form.check(
                "Go online",
                "While this is off, only the cache is read.",
                now -> online.agreed(),
                doing(online::setAgreed));
        form.add(Notes.of("note", Connection.TERMS));
        form.text(
                "Cache size",
                "The most that the cache may hold. Projects keep their own copies of downloads.",
                () -> "MiB",
                now -> "",
                now -> Numbers.plain(online.cacheMib()),
                doing(typed -> {
                    online.setCacheMib(Numbers.requireWithin(
                            "Cache size", Measure.RATIO.parse("Cache size", typed), 0, LARGEST_CACHE_MIB, "MiB"));
                    shrinkCache(online.settings().cacheLimitBytes());
                }));
        HBox use = new HBox(
                10,
                new Command("Clear the cache", () -> shrinkCache(0))
                        .tip("Free the space. No project is affected")
                        .button(),
                cacheUse);
        use.setAlignment(Pos.CENTER_LEFT);
        form.add(use);
        shrinkCache(Long.MAX_VALUE);
        form.section("Addresses");
        for (Service service : Service.values()) {
            String variable = OnlinePreferences.variableOf(service);
            form.text(
                    service.label(),
                    "Left empty, it is the public service. The environment variable " + variable + " goes before it.",
                    () -> "",
                    now -> service.usualAddress(),
                    now -> online.address(service),
                    doing(typed -> online.setAddress(service, typed.isBlank() ? "" : service.checked(typed))));
            form.note(
                    "warning-note",
                    now -> Objects.requireNonNullElse(System.getenv(variable), "")
                                    .isBlank()
                            ? ""
                            : variable + " is set, and is used instead.");
        }
        form.text(
                "Base map credit",
                "The attribution that your own base map asks for.",
                now -> online.baseMapCredit(),
                doing(online::setBaseMapCredit));
    }

    private void addModels() {
        form.section("Models");
        form.text(
                "P.1546 tables",
                "A CSV file of the Recommendation's 24 figures, which paths over sea need.",
                () -> "",
                now -> "None: the built-in land curves",
                now -> models.p1546Tables(),
                doing(this::useTables));
        form.add(tablesProblem);
        form.buttons(new Command(
                        "Choose the tables…",
                        () -> bench.files()
                                .openOne(
                                        "ITU-R P.1546 tables",
                                        List.of(FilePicker.Type.of("Table", "*.csv", "*.txt", "*.tsv")))
                                .ifPresent(this::chooseTables))
                .button());
    }

    private void chooseTables(Path file) {
        try {
            useTables(file.toString());
        } catch (InvalidInputException e) {
            tablesProblem.setText(String.valueOf(e.getMessage()));
        }
        form.refresh();
    }

    private void useTables(String file) {
        tablesProblem.setText("");
        session.useCatalog(models.setP1546Tables(file.strip()));
    }

    private void shrinkCache(long bytes) {
        Online online = connection.online();
        session.tasks()
                .startUnlisted(
                        progress -> {
                            online.shrinkCache(bytes);
                            return online.cacheSizeBytes();
                        },
                        size -> cacheUse.setText(Numbers.fixed(size / (double) (1 << 20), 1) + " MiB in use"),
                        cacheUse::setText);
    }
}
