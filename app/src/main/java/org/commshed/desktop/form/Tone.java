package org.commshed.desktop.form;

import java.util.Locale;
import javafx.scene.control.Labeled;

/** Whether a verdict is good news. */
public enum Tone {
    GOOD,
    DOUBTFUL,
    BAD;

    /** Makes a label or a button a verdict in this tone. */
    public void show(Labeled verdict, String text) {
        verdict.getStyleClass().setAll("label", "verdict", name().toLowerCase(Locale.ROOT));
        verdict.setText(text);
    }
}
