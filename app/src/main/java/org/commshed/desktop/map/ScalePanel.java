package org.commshed.desktop.map;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.commshed.desktop.session.Look;
import org.commshed.map.ScaleBar;

/** The scale bar. */
public final class ScalePanel extends HBox {
    private static final int LONGEST = 130;

    public ScalePanel(MapPane map, Look look) {
        super(7);
        getStyleClass().addAll("map-panel", "scale");
        setAlignment(Pos.CENTER_LEFT);
        setMouseTransparent(true);
        Region bar = new Region();
        bar.getStyleClass().add("scale-bar");
        Label length = new Label();
        getChildren().addAll(bar, length);
        Runnable refresh = () -> {
            ScaleBar scale = ScaleBar.of(map.view(), LONGEST, look.units());
            bar.setMinWidth(scale.pixels());
            length.setText(scale.label());
        };
        map.viewProperty().addListener((property, before, after) -> refresh.run());
        look.imperial().addListener((property, before, after) -> refresh.run());
        refresh.run();
    }
}
