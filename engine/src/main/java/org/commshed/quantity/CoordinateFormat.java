package org.commshed.quantity;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A way to write positions. Whatever the way, {@link #parse} reads all of them.
 *
 * @param epsg the system, for {@link Style#EPSG} only
 */
public record CoordinateFormat(Style style, @Nullable Integer epsg) {
    public static final CoordinateFormat DECIMAL_DEGREES = new CoordinateFormat(Style.DECIMAL_DEGREES, null);

    private static final String NUMBER = "([-+]?\\d+(?:[.,]\\d+)?)";
    private static final Pattern PAIR =
            Pattern.compile("(?i)" + NUMBER + "(?: ?m? ?E)?[\\s,;/]+" + NUMBER + "(?: ?m? ?N)?");
    private static final Pattern IN_SYSTEM = Pattern.compile("(?i)EPSG ?:? ?(\\d{4,6})[\\s,;:]+(.+)");
    private static final Map<Integer, Projection> SYSTEMS = new ConcurrentHashMap<>();

    /** The kinds of format. */
    public enum Style {
        DECIMAL_DEGREES("Decimal degrees"),
        DEGREES_MINUTES("Degrees and minutes"),
        DEGREES_MINUTES_SECONDS("Degrees, minutes and seconds"),
        UTM("UTM"),
        MGRS("MGRS"),
        EPSG("EPSG system");

        private final String label;

        Style(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public CoordinateFormat {
        if ((style == Style.EPSG) != (epsg != null)) {
            throw new InvalidInputException("An EPSG code goes with the EPSG style of coordinates, and with no other");
        }
    }

    /** Any style but {@link Style#EPSG}. */
    public static CoordinateFormat of(Style style) {
        return new CoordinateFormat(style, null);
    }

    /**
     * Easting and northing in a system; latitude and longitude if it is geographic. The first call may take seconds.
     *
     * @throws InvalidInputException if the code is unknown
     */
    public static CoordinateFormat ofEpsg(int code) {
        system(code);
        return new CoordinateFormat(Style.EPSG, code);
    }

    /** A position to about a metre. Where this format does not reach, as UTM at the poles, it is in decimal degrees. */
    public String format(LatLon position) {
        return switch (style) {
            case DECIMAL_DEGREES -> position.toString();
            case DEGREES_MINUTES, DEGREES_MINUTES_SECONDS ->
                sexagesimal(position.latDeg(), "N", "S") + " " + sexagesimal(position.lonDeg(), "E", "W");
            case UTM -> GridReferences.reach(position) ? GridReferences.utm(position) : position.toString();
            case MGRS -> GridReferences.reach(position) ? GridReferences.mgrs(position) : position.toString();
            case EPSG -> inSystem(position, system(Objects.requireNonNull(epsg)));
        };
    }

    /**
     * Reads a position in any of the styles, or as "EPSG:27700 340425 129925". Two bare numbers are in this format's EPSG
     * system, if it has one, unless that is projected and they are small enough to be degrees.
     *
     * @throws InvalidInputException if it is none of those
     */
    public LatLon parse(String typed) {
        String text = Decimals.tidy(typed);
        Matcher named = IN_SYSTEM.matcher(text);
        if (named.matches()) {
            return fromSystem(named.group(2), system(Integer.parseInt(named.group(1))));
        }
        Optional<LatLon> reference = GridReferences.parse(text);
        if (reference.isPresent()) {
            return reference.get();
        }
        Matcher pair = PAIR.matcher(text);
        boolean bare = pair.matches();
        boolean large = bare && Math.max(Math.abs(number(pair.group(1))), Math.abs(number(pair.group(2)))) > 360;
        if (epsg != null && bare && (large || system(epsg).isGeographic())) {
            return fromSystem(text, system(epsg));
        }
        if (large && Math.abs(number(pair.group(1))) > 1000) {
            throw new InvalidInputException(
                    "'" + typed + "' is not in degrees. Put its UTM zone or its system first, as in '16N " + text
                            + "' or 'EPSG:27700 " + text + "'");
        }
        return Angles.position(text);
    }

    private String sexagesimal(double degrees, String positive, String negative) {
        boolean seconds = style == Style.DEGREES_MINUTES_SECONDS;
        int partsPerMinute = seconds ? 6000 : 10_000;
        long parts = Math.round(Math.abs(degrees) * 60 * partsPerMinute);
        long minutes = parts / partsPerMinute;
        long rest = parts % partsPerMinute;
        return (seconds
                        ? String.format(Locale.ROOT, "%d°%02d'%05.2f\"", minutes / 60, minutes % 60, rest / 100.0)
                        : String.format(Locale.ROOT, "%d°%02d.%04d'", minutes / 60, minutes % 60, rest))
                + (degrees < 0 && parts > 0 ? negative : positive);
    }

    private static String inSystem(LatLon position, Projection system) {
        Point at = system.project(position);
        if (!Double.isFinite(at.x() + at.y())) {
            return position.toString();
        }
        return system.isGeographic()
                ? Numbers.fixed(at.y(), 6) + ", " + Numbers.fixed(at.x(), 6)
                : Numbers.fixed(at.x(), 1) + ", " + Numbers.fixed(at.y(), 1);
    }

    private static LatLon fromSystem(String text, Projection system) {
        if (system.isGeographic()) {
            LatLon local = Angles.position(text);
            return system.unproject(local.lonDeg(), local.latDeg());
        }
        Matcher pair = PAIR.matcher(text);
        if (!pair.matches()) {
            throw new InvalidInputException("'" + text + "' is not an easting and a northing");
        }
        return system.unproject(number(pair.group(1)), number(pair.group(2)));
    }

    private static Projection system(int code) {
        return SYSTEMS.computeIfAbsent(code, Projection::ofEpsg);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
