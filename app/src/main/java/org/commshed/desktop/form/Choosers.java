package org.commshed.desktop.form;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Drop-down lists. */
public final class Choosers {
    private Choosers() {}

    /** A list whose items are shown by a name. */
    public static <V> ComboBox<V> of(List<V> options, Function<V, String> name) {
        ComboBox<V> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setVisibleRowCount(16);
        // A list shows only its value, so what a screen reader calls it is also its tip, unless it is given a better
        // one.
        box.accessibleTextProperty().addListener((property, before, text) -> {
            if (box.getTooltip() == null) {
                box.setTooltip(Notes.tooltip(text));
            }
        });
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable V value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public V fromString(String text) {
                throw new UnsupportedOperationException("The list is not editable");
            }
        });
        return box;
    }

    /** An id or a constant as a label: "dense-urban" and "DENSE_URBAN" both become "Dense urban". */
    public static String label(Object id) {
        String words = id.toString().replace('_', ' ').replace('-', ' ');
        return words.isEmpty()
                ? ""
                : words.substring(0, 1).toUpperCase(Locale.ROOT)
                        + words.substring(1).toLowerCase(Locale.ROOT);
    }
}
