package org.commshed.desktop.link;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.FigureTable;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.form.Tone;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.link.Link;
import org.commshed.linkstudy.Clearance;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.linkstudy.LinkTables;
import org.commshed.linkstudy.ProfilePlot;
import org.commshed.quantity.UnitSystem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The panel under the map: the verdict, the profile and its levels, and the figures beside them. */
final class ProfilePanel extends StackPane {

    /** Our own bound on the height of an ordinary mast. */
    private static final double TALL_MAST_M = 150;

    private final Session session;
    private final LinkModel model;
    private final LinkCommands commands;
    private final Label empty = Notes.placeholder("");
    private final ComboBox<Link> chooser = Choosers.of(List.of(), Link::name);
    private final Label verdict = Notes.of("verdict");
    private final ProfileChart profile;
    private final Chart byDistance;
    private final Chart byHeight;
    private final FigureTable budget = new FigureTable();
    private final FigureTable alignment = new FigureTable();
    private final FigureTable path = new FigureTable();
    private final Label warnings = Notes.of("warning-note");
    private final Label mastAdvice = Notes.of("warning-note");
    private final FlowPane masts = new FlowPane(6, 6);
    private final TableView<LinkStudy.Alternative> alternatives =
            Tables.of("Every model and method on this path", "Worked out when the drag ends.");
    private final Map<LinkCommands.Ends, Button> mastButtons = new EnumMap<>(LinkCommands.Ends.class);
    private final Button findRepeaters;
    private final SplitPane body;
    private final BooleanProperty showsLevels;
    private boolean listing;

    ProfilePanel(Session session, LinkModel model, LinkCommands commands, Command export, Command repeaters) {
        this.commands = commands;
        this.session = session;
        this.model = model;
        findRepeaters = repeaters.button();
        profile = new ProfileChart(session, model, commands);
        byDistance = new Chart(session.look(), false);
        byHeight = new Chart(session.look(), false);
        showsLevels = commands.showsLevels;
        SplitPane levels = new SplitPane(byDistance, byHeight);
        levels.setMinHeight(105);
        levels.prefHeightProperty().bind(heightProperty().multiply(0.3));
        levels.visibleProperty().bind(showsLevels);
        levels.managedProperty().bind(showsLevels);
        body = new SplitPane(new BorderPane(profile, header(export), null, levels, null), figures());
        body.setDividerPositions(0.69);
        getChildren().addAll(body, empty);
        Changes.follow(this::refresh, model.current(), session.look().imperial(), showsLevels);
        refresh();
    }

    private Node header(Command export) {
        chooser.setId("link-chooser");
        chooser.setAccessibleText("The link that is shown");
        chooser.setTooltip(Notes.tooltip("The link that is shown"));
        chooser.setPrefWidth(190);
        chooser.setMinWidth(150);
        chooser.valueProperty().addListener((property, before, link) -> {
            if (!listing && link != null) {
                session.select(Selection.of(Selection.Kind.LINK, link.id()));
            }
        });
        verdict.setId("verdict");
        HBox.setHgrow(verdict, Priority.ALWAYS);
        Node levels = commands.levels.toggleButton("Levels");
        HBox header = new HBox(6, chooser, verdict, levels, export.iconButton());
        header.setAlignment(Pos.CENTER_LEFT);
        header.setPadding(new Insets(4, 6, 2, 6));
        return header;
    }

    private Node figures() {
        alternatives.getColumns().add(Tables.nodes("Model, or + diffraction", 215, this::nameOf));
        alternatives
                .getColumns()
                .add(Tables.numbers("Loss (dB)", 80, 1, other -> other.lossDb().orElse(Double.NaN)));
        alternatives.getColumns().add(Tables.nodes("Doubts", 95, other -> {
            Label doubt = new Label(
                    other.lossDb().isEmpty() ? "No answer" : other.warnings().isEmpty() ? "" : "See why");
            doubt.getStyleClass().add(Styles.WARNING);
            doubt.setTooltip(other.warnings().isEmpty() ? null : Notes.tooltip(String.join("\n", other.warnings())));
            return doubt;
        }));
        Label doubts = Notes.of("warning-note");
        doubts.setId("doubts");
        doubts.textProperty()
                .bind(alternatives
                        .getSelectionModel()
                        .selectedItemProperty()
                        .map(other -> String.join("\n", other.warnings()))
                        .orElse(""));
        Label about = Notes.of("note", "Whole path losses, with one of the two parts in bold replaced.");
        about.setPadding(new Insets(4, 8, 4, 8));
        masts.setId("masts");
        for (LinkCommands.Ends ends : LinkCommands.Ends.values()) {
            Button button = commands.raising(ends).button();
            button.setId("clear-" + ends.label.toLowerCase(Locale.ROOT));
            mastButtons.put(ends, button);
            masts.getChildren().add(button);
        }
        masts.getChildren().add(findRepeaters);
        TabPane tabs = new TabPane(
                tab("Budget", budget),
                tab("Masts", mastAdvice, masts, alignment),
                tab("Path", path, warnings),
                new Tab("All models", new BorderPane(alternatives, about, null, doubts, null)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        warnings.textProperty()
                .addListener((property, before, text) ->
                        tabs.getTabs().get(2).setGraphic(text.isEmpty() ? null : new FontIcon(Feather.ALERT_TRIANGLE)));
        return tabs;
    }

    /** The link's own model and method are in bold. */
    private Node nameOf(LinkStudy.Alternative other) {
        Label name = new Label((other.isModel() ? "" : "+ ") + other.part().name());
        model.currentLink()
                .map(Link::propagation)
                .filter(own -> other.part().id().equals(other.isModel() ? own.model() : own.diffraction()))
                .ifPresent(own -> name.getStyleClass().add(Styles.TEXT_BOLD));
        return name;
    }

    private static Tab tab(String title, Node... content) {
        VBox column = new VBox(content);
        column.getStyleClass().add("form");
        return new Tab(title, Panels.scrolling(column, 260));
    }

    private void refresh() {
        Optional<LinkModel.Outcome> outcome = model.current().get();
        empty.setText(
                outcome.isPresent()
                        ? ""
                        : "Choose Link, then click two sites or any two points.\nOr Alt-click the map to see why the level is what it is there.");
        body.setVisible(outcome.isPresent());
        outcome.ifPresent(now -> {
            listing = true;
            chooser.getItems().setAll(model.links());
            chooser.setValue(model.link(now.link().id()).orElse(null));
            listing = false;
            Tone.BAD.show(verdict, now.problem());
            Stream.of(profile, byDistance, byHeight, body.getItems().get(1))
                    .forEach(node -> node.setVisible(now.details().isPresent()));
            now.details().ifPresent(this::show);
        });
    }

    private void show(LinkModel.Details details) {
        LinkStudy study = details.study();
        UnitSystem units = session.look().units();
        LinkTables tables = new LinkTables(study, units);
        LinkModel.toneOf(study).show(verdict, study.verdictInWords(units));
        profile.show(study);
        if (showsLevels.get()) {
            ProfilePlot drawing = new ProfilePlot(study, units);
            byDistance.draw(plot -> drawing.drawLevelByDistance(plot, details.byDistance()));
            byHeight.draw(plot -> drawing.drawLevelByHeight(plot, details.byHeight()));
        }
        budget.show(tables.budget(), Set.of("Received level", "Fade margin"));
        alignment.show(tables.alignment(), Set.of());
        path.show(tables.path(), Set.of("Availability"));
        warnings.setText(String.join("\n", study.warnings()));
        alternatives.getItems().setAll(details.alternatives());
        offerMasts(study);
    }

    private void offerMasts(LinkStudy study) {
        UnitSystem units = session.look().units();
        mastButtons.forEach((ends, button) -> {
            button.setText("Set " + ends.label + " to " + units.length(ends.heightM(study, units), 1));
            button.setAccessibleText(button.getText());
        });
        boolean hopeless = LinkCommands.Ends.BOTH.heightM(study, units) > TALL_MAST_M
                && study.verdict() != Clearance.Verdict.CLEAR;
        // The buttons stay in place, so that the one that was pressed keeps the focus.
        if (hopeless != (masts.getChildren().indexOf(findRepeaters) == 0)) {
            masts.getChildren().remove(findRepeaters);
            masts.getChildren().add(hopeless ? 0 : masts.getChildren().size(), findRepeaters);
        }
        mastAdvice.setText(
                hopeless ? "No masts under " + units.length(TALL_MAST_M, 0) + " clear this path. A repeater may." : "");
    }
}
