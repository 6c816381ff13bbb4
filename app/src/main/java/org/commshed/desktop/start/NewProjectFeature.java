package org.commshed.desktop.start;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.commshed.desktop.files.ProjectFiles;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.layers.LayerImport;
import org.commshed.desktop.online.Connection;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.geodata.Layer;
import org.commshed.home.Downloads;
import org.commshed.model.Numbers;
import org.commshed.online.Download;
import org.commshed.online.Online;
import org.commshed.online.Place;
import org.commshed.project.NewProject;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.task.Progress;
import org.kordamp.ikonli.feather.Feather;

/** File ▸ New: from a place to a map of coverage, in one dialog. */
public final class NewProjectFeature {
    /** Ground is downloaded a little beyond the radius, so that the first site can be moved. */
    private static final double MARGIN = 1.35;

    private static final double LONGEST_RADIUS_KM = 150;
    private final Workbench bench;
    private final Session session;
    private final ProjectFiles files;
    private final Connection connection;

    private record Made(Project project, List<String> notes) {}

    private NewProjectFeature(Workbench bench, ProjectFiles files) {
        this.bench = bench;
        this.files = files;
        session = bench.session();
        connection = new Connection(bench);
    }

    public static void install(Workbench bench, ProjectFiles files) {
        NewProjectFeature feature = new NewProjectFeature(bench, files);
        bench.menus()
                .add(
                        Menus.Name.FILE,
                        5,
                        new Command("New…", () -> files.afterSaving(feature::ask))
                                .icon(Feather.FILE_PLUS)
                                .keys("Shortcut+N"));
    }

    private void ask() {
        NewProjectModel model = new NewProjectModel(session, connection);
        if (!bench.dialogs().confirm("New project", view(model), "Create", model.ready())) {
            return;
        }
        model.keepConsent();
        Optional<Place> place = Optional.ofNullable(model.chosen.get());
        double radiusKm = model.radiusKm.get();
        boolean exact = model.isExact();
        Function<List<Layer>, Project> make = layers -> NewProject.over(
                place.map(Place::shortName).filter(name -> !name.isEmpty()).orElse(Document.UNTITLED),
                layers,
                place.map(Place::position).orElse(null),
                exact,
                radiusKm);
        Optional<Bounds> area = place.map(at -> Bounds.around(at.position(), radiusKm * 1000 * MARGIN));
        if (model.download.get()) {
            Online online = connection.online();
            create("Downloading", area, progress -> {
                Download ground = online.ground(area.orElseThrow(), Downloads.folder(session.home()), progress);
                return new Made(make.apply(ground.layers()), ground.notes());
            });
        } else {
            LayerImport importer = new LayerImport(bench);
            importer.read(
                    importer.chooseFiles(),
                    layers -> create("Making the project", area, progress -> new Made(make.apply(layers), List.of())));
        }
    }

    private void create(String title, Optional<Bounds> area, Function<Progress, Made> making) {
        Project left = session.project();
        session.tasks().start(title, making, made -> {
            Runnable open = () -> {
                area.ifPresent(bench.map()::fit);
                session.document().open(made.project(), Document.Origin.NEW);
                session.document().markUnsaved();
                connection.tellNotes(made.notes());
            };
            // The old project may have been edited while the download ran.
            if (session.project().equals(left)) {
                open.run();
            } else {
                files.afterSaving(open);
            }
        });
    }

    private Node view(NewProjectModel model) {
        Form<Double> form = Form.over(session.look(), model.radiusKm);
        TextField place = new TextField();
        place.setPromptText("São Tomé, or 0.336 N, 6.731 E");
        place.textProperty().bindBidirectional(model.typed);
        place.setOnAction(event -> model.search());
        form.row(
                "Place",
                "A name, which is looked up when you press Enter; or coordinates in degrees, UTM or MGRS.",
                place);
        ComboBox<Place> hits = Choosers.of(List.of(), Place::name);
        hits.setItems(model.found);
        hits.setPrefWidth(60);
        hits.disableProperty().bind(Bindings.isEmpty(model.found));
        hits.valueProperty()
                .addListener((property, before, hit) -> Optional.ofNullable(hit).ifPresent(model.chosen::set));
        model.chosen.addListener((property, before, hit) -> hits.setValue(model.found.contains(hit) ? hit : null));
        form.row("Found", "The places with that name.", hits);
        Label status = Notes.of("note");
        status.setId("place-status");
        status.textProperty().bind(model.status);
        form.add(status);
        form.number(
                "Radius",
                "How far around the place to plan.",
                Measure.DISTANCE_KM,
                km -> km,
                (old, km) -> Numbers.requireWithin("Radius", km, 0.1, LONGEST_RADIUS_KM, "km"));
        form.section("Ground");
        ToggleGroup source = new ToggleGroup();
        RadioButton download = choice(
                "Download terrain and land cover",
                "Copernicus terrain at 30 m and ESA WorldCover at 10 m, both free.",
                source);
        RadioButton own =
                choice("Use my own files", "You choose them next: GeoTIFF, SRTM, DTED, ESRI ASCII and more.", source);
        download.setSelected(true);
        model.download.bind(download.selectedProperty());
        form.add(download);
        form.add(own);
        if (!model.agreed.get()) {
            form.section("Going online");
            CheckBox agree = new CheckBox("Go online, to download and to search for names");
            agree.setId("go-online");
            agree.setTooltip(Notes.tooltip("You are asked only once."));
            agree.selectedProperty().bindBidirectional(model.agreed);
            form.add(agree);
            form.add(Notes.of("note", Connection.TERMS));
        }
        VBox box = form.node();
        box.setPrefWidth(480);
        box.setPrefHeight(model.agreed.get() ? 225 : 335);
        Platform.runLater(place::requestFocus);
        return box;
    }

    private static RadioButton choice(String text, String tip, ToggleGroup group) {
        RadioButton button = new RadioButton(text);
        button.setToggleGroup(group);
        button.setTooltip(Notes.tooltip(tip));
        return button;
    }
}
