package org.commshed.celllist;

import org.commshed.network.Template;
import org.jspecify.annotations.Nullable;

/**
 * What a list may leave out. With none, it must give every height and frequency.
 *
 * @param template gives all that a row does not. A list with no azimuths or antennas gets all its cells at each site.
 * @param heightM goes before the template's, as {@code frequencyMhz} does
 */
public record ListDefaults(
        @Nullable Template template,
        @Nullable Double heightM,
        @Nullable Double frequencyMhz) {
    public static final ListDefaults NONE = new ListDefaults(null, null, null);

    static ListDefaults of(Template template) {
        return new ListDefaults(template, null, null);
    }

    /** The default height or frequency, if there is one. */
    @Nullable
    Double valueOf(CellColumn column) {
        Double own = column == CellColumn.HEIGHT ? heightM : frequencyMhz;
        if (own != null || template == null) {
            return own;
        }
        return column == CellColumn.HEIGHT
                ? template.cell().heightM()
                : template.cell().frequencyMhz();
    }
}
