package org.commshed.desktop.link;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.form.Tone;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.session.Look;
import org.commshed.link.Link;
import org.commshed.linkstudy.LinkMatrix;
import org.commshed.model.Numbers;
import org.commshed.network.Site;
import org.commshed.quantity.UnitSystem;
import org.kordamp.ikonli.feather.Feather;

/** A table of the link between every two sites. A click on a pair adds its link to the project. */
final class MatrixView extends BorderPane {
    MatrixView(LinkMatrix matrix, LinkModel model, Look look) {
        GridPane grid = new GridPane();
        grid.setId("link-matrix");
        grid.setHgap(3);
        grid.setVgap(3);
        grid.setPadding(new Insets(10));
        List<Site> sites = matrix.sites();
        for (int i = 0; i < sites.size(); i++) {
            grid.add(Notes.of(Styles.TEXT_BOLD, sites.get(i).name()), i + 1, 0);
            Label name = new Label(sites.get(i).name());
            name.getStyleClass().add(Styles.TEXT_BOLD);
            name.setMinWidth(USE_PREF_SIZE);
            grid.add(name, 0, i + 1);
            for (int j = 0; j < sites.size(); j++) {
                int column = j + 1;
                int row = i + 1;
                matrix.between(sites.get(i), sites.get(j))
                        .ifPresent(entry -> grid.add(cell(entry, model, look.units()), column, row));
            }
        }
        Link radios = model.template();
        Label note = Notes.of(
                "note",
                "At " + Numbers.withUnit(radios.frequencyMhz(), "MHz")
                        + ", with the radios of the newest link and each site's highest antenna. The decibels are fade margins. Click a pair to add its link.");
        HBox.setHgrow(note, Priority.ALWAYS);
        HBox foot = new HBox(
                10,
                note,
                new Command("Copy as a table", () -> Tables.copyRows(matrix.rows(look.units())))
                        .icon(Feather.COPY)
                        .button());
        foot.setPadding(new Insets(10));
        setCenter(new ScrollPane(grid));
        setBottom(foot);
    }

    private static Node cell(LinkMatrix.Entry entry, LinkModel model, UnitSystem units) {
        Button button = new Button();
        entry.study()
                .map(LinkModel::toneOf)
                .orElse(Tone.BAD)
                .show(
                        button,
                        entry.study()
                                .map(study -> study.verdict().label() + "\n"
                                        + Numbers.typeset(Numbers.fixed(study.marginDb(), 0)) + " dB · "
                                        + units.distance(study.ground().lengthM()))
                                .orElse("No answer"));
        button.setMinSize(150, 46);
        button.setCursor(Cursor.HAND);
        button.setTooltip(Notes.tooltip(
                entry.study().map(study -> study.verdictInWords(units)).orElse(entry.problem())));
        button.setOnAction(event -> entry.study().ifPresent(study -> model.add(List.of(study.link()))));
        return button;
    }
}
