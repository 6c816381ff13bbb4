package org.commshed.desktop.session;

import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.commshed.geo.LatLon;
import org.commshed.home.Preferences;
import org.commshed.model.Numbers;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.quantity.Measure;
import org.commshed.quantity.UnitSystem;

/** How the user likes things shown. Each property is remembered in the preferences. */
public final class Look {
    private final Preferences preferences;
    private final BooleanProperty dark;
    private final BooleanProperty imperial;
    private final BooleanProperty showsResult;
    private final DoubleProperty resultOpacity;
    private final BooleanProperty showsBaseMap;
    private final DoubleProperty baseMapOpacity;
    private final ObjectProperty<CoordinateFormat> coordinates;

    public Look(Preferences preferences) {
        this.preferences = preferences;
        dark = remembered("dark", false);
        imperial = remembered("imperial", false);
        showsResult = new SimpleBooleanProperty(true);
        resultOpacity = remembered("result.opacity", 0.68);
        showsBaseMap = remembered("basemap.shown", false);
        baseMapOpacity = remembered("basemap.opacity", 1);
        coordinates = new SimpleObjectProperty<>(coordinatesNamed(preferences.text("coordinates", "")));
        coordinates.addListener((changed, before, after) ->
                preferences.set("coordinates", Objects.requireNonNullElse(after.epsg(), after.style())));
    }

    /** How positions are shown, and what two bare numbers mean. */
    public ObjectProperty<CoordinateFormat> coordinates() {
        return coordinates;
    }

    public BooleanProperty showsBaseMap() {
        return showsBaseMap;
    }

    public DoubleProperty baseMapOpacity() {
        return baseMapOpacity;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Whether lengths are shown in feet and miles. */
    public BooleanProperty imperial() {
        return imperial;
    }

    public UnitSystem units() {
        return imperial.get() ? UnitSystem.IMPERIAL : UnitSystem.METRIC;
    }

    public BooleanProperty showsResult() {
        return showsResult;
    }

    public DoubleProperty resultOpacity() {
        return resultOpacity;
    }

    /** A new switch that is kept in the preferences under a key. */
    public BooleanProperty remembered(String key, boolean otherwise) {
        BooleanProperty property = new SimpleBooleanProperty(preferences.flag(key, otherwise));
        property.addListener((changed, before, after) -> preferences.set(key, after));
        return property;
    }

    /** A new number that is kept in the preferences under a key. */
    public DoubleProperty remembered(String key, double otherwise) {
        DoubleProperty property = new SimpleDoubleProperty(preferences.number(key, otherwise));
        property.addListener((changed, before, after) -> preferences.set(key, after));
        return property;
    }

    /** The unit in which a measure is shown, and in which a bare number is typed. */
    public String unit(Measure measure) {
        if (imperial.get() && (measure == Measure.LENGTH_M || measure == Measure.DISTANCE_KM)) {
            return measure == Measure.LENGTH_M ? "ft" : "mi";
        }
        return measure.unit();
    }

    /** A value, given in its measure's own unit, in the unit that is shown. */
    public double shown(Measure measure, double value) {
        return value / measure.convert(1, unit(measure));
    }

    /** A value with its unit, such as "812 m" or "−87.0 dBm". */
    public String format(Measure measure, double value, int decimals) {
        return Numbers.typeset(Numbers.fixed(shown(measure, value), decimals))
                + (measure == Measure.DEGREES ? "" : " ")
                + unit(measure);
    }

    public String formatArea(double km2) {
        double area = shown(Measure.DISTANCE_KM, shown(Measure.DISTANCE_KM, km2));
        return Numbers.fixed(area, area < 100 ? 1 : 0) + " " + unit(Measure.DISTANCE_KM) + "²";
    }

    public String format(LatLon position) {
        return coordinates.get().format(position);
    }

    /** Reads a position as the user types it. */
    public LatLon parsePosition(String typed) {
        return coordinates.get().parse(typed);
    }

    /** The format of a style's name or an EPSG code; decimal degrees for anything else. */
    private static CoordinateFormat coordinatesNamed(String name) {
        try {
            return name.matches("\\d{4,6}")
                    ? CoordinateFormat.ofEpsg(Integer.parseInt(name))
                    : CoordinateFormat.of(CoordinateFormat.Style.valueOf(name));
        } catch (RuntimeException e) {
            return CoordinateFormat.DECIMAL_DEGREES;
        }
    }
}
