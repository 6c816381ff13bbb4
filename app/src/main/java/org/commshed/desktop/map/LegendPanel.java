package org.commshed.desktop.map;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.commshed.coverage.Coverage;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.map.Legend;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/** The legend of what the map shows, and the area that is covered. */
public final class LegendPanel extends VBox {
    private static final int MOST_ROWS = 12;

    private final Session session;
    private final VBox rows = new VBox(1);
    private final Label title = new Label();
    private final Label summary = Notes.of("legend-summary");
    private @Nullable Legend shown;

    public LegendPanel(Session session) {
        super(4);
        this.session = session;
        setId("legend");
        getStyleClass().add("map-panel");
        title.getStyleClass().add(Styles.TEXT_BOLD);
        getChildren().addAll(title, rows, summary);
        setMouseTransparent(true);
        Changes.follow(
                this::refresh,
                session.liveMap().picture(),
                session.look().showsResult(),
                session.look().imperial());
        refresh();
    }

    private void refresh() {
        Optional<MapSource.Picture> picture = session.liveMap().picture().get();
        setVisible(picture.isPresent() && session.look().showsResult().get());
        picture.ifPresent(now -> {
            if (!now.legend().equals(shown)) {
                list(now.legend());
            }
            Coverage coverage = now.coverage();
            if (coverage != null) {
                summary.setText(session.look().formatArea(coverage.coveredKm2()) + " covered\n"
                        + Numbers.fixed(100 * coverage.coveredShare(), 0) + " % of the area");
            } else if (!session.document().inGestureProperty().get()) {
                summary.setText("");
            }
            summary.setOpacity(coverage == null ? 0.4 : 1);
        });
    }

    private void list(Legend legend) {
        shown = legend;
        title.setText(legend.title());
        rows.getChildren().clear();
        for (Legend.Entry entry :
                legend.entries().subList(0, Math.min(MOST_ROWS, legend.entries().size()))) {
            Label row = new Label(entry.label(), new Rectangle(22, 14, Pen.colour(entry.colour())));
            row.setGraphicTextGap(7);
            row.setMaxWidth(190);
            rows.getChildren().add(row);
        }
        if (legend.entries().size() > MOST_ROWS) {
            rows.getChildren().add(new Label("and " + (legend.entries().size() - MOST_ROWS) + " more"));
        }
    }
}
