package org.commshed.quantity;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/** A kind of quantity, with the unit that a bare number has and the others that may be written after it. */
public enum Measure {
    FREQUENCY_MHZ("MHz", "Hz", "kHz", "GHz"),
    DISTANCE_KM("km", "m", "mi", "ft"),
    LENGTH_M("m", "ft", "km", "mi"),
    POWER_DBM("dBm", "W", "mW", "kW", "dBW"),
    GAIN_DBI("dBi", "dBd", "dB"),
    DECIBELS("dB"),
    DEGREES("°", "deg"),
    PERCENT("%"),
    /** A number with no unit, which may be {@code inf} or a fraction such as 4/3. */
    RATIO("");

    /** The gain of a half-wave dipole over an isotropic antenna. */
    public static final double DIPOLE_GAIN_DBI = 2.15;

    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(.*?[\\d.,])\\s*([\\p{L}°%'][\\p{L}.]*)");

    private final String unit;
    private final String otherUnits;

    Measure(String unit, String... otherUnits) {
        this.unit = unit;
        this.otherUnits = String.join(", ", otherUnits);
    }

    /** The measure whose own unit is the given one; {@link #RATIO} if there is none. */
    public static Measure withUnit(String unit) {
        return Stream.of(values())
                .filter(measure -> measure.unit.equals(unit))
                .findFirst()
                .orElse(RATIO);
    }

    public String unit() {
        return unit;
    }

    /**
     * Reads what a person typed, such as "2.6 GHz", "10W", "100 ft" or "1,5".
     *
     * @throws InvalidInputException naming the field, if it cannot be read or could be read in two ways
     */
    public double parse(String field, String typed) {
        return parse(field, typed, unit);
    }

    /** Like {@link #parse(String, String)}, where a bare number is in another of this measure's units. */
    public double parse(String field, String typed, String bareUnit) {
        String text = Decimals.tidy(typed);
        if (this == RATIO && text.matches("(?i)inf(inite|inity)?|∞")) {
            return Double.POSITIVE_INFINITY;
        }
        if (this == RATIO && text.matches("[^/]+/[^/]+")) {
            int slash = text.indexOf('/');
            return parse(field, text.substring(0, slash)) / parse(field, text.substring(slash + 1));
        }
        Matcher withUnit = NUMBER_AND_UNIT.matcher(text);
        String number = withUnit.matches() ? withUnit.group(1) : text;
        if (number.contains(",") && Decimals.isAmbiguous(number)) {
            throw new InvalidInputException(field + " '" + typed + "' could be " + number.replace(",", "") + " or "
                    + number.replace(',', '.') + ": write it one of those ways");
        }
        return read(field, text, bareUnit, '.');
    }

    /**
     * Reads a number from a file whose decimal mark is known.
     *
     * @param bareUnit the unit of a number that has none after it
     */
    public double read(String field, String text, String bareUnit, char decimalMark) {
        double value = Decimals.parse(text, decimalMark);
        String written = bareUnit;
        if (Double.isNaN(value)) {
            Matcher withUnit = NUMBER_AND_UNIT.matcher(Decimals.tidy(text));
            if (text.length() < 100 && withUnit.matches()) {
                value = Decimals.parse(withUnit.group(1), decimalMark);
                written = withUnit.group(2);
            }
        }
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(
                    text.isBlank() ? field + " is empty" : field + " must be a number, not '" + abridge(text) + "'");
        }
        double converted = convert(value, written);
        if (!Double.isFinite(converted)) {
            throw new InvalidInputException(
                    accepts(written)
                            ? field + " must be more than 0 " + written + ", not " + Numbers.plain(value)
                            : field + " cannot be in '" + written + "'" + (unit.isEmpty() ? "" : ": use " + units()));
        }
        return converted;
    }

    /** Whether a unit, in any letter case, is one of this measure's. */
    public boolean accepts(String written) {
        return !Double.isNaN(convert(1, written));
    }

    /** The units that may be typed, such as "MHz, Hz, kHz, GHz". */
    public String units() {
        return otherUnits.isEmpty() ? unit : unit + ", " + otherUnits;
    }

    /** A value in this measure's own unit; NaN if the written unit is not one of this measure's. */
    public double convert(double value, String written) {
        if (written.equals(unit)) {
            return value;
        }
        String name = written.toLowerCase(Locale.ROOT);
        return switch (this) {
            case FREQUENCY_MHZ ->
                switch (name) {
                    case "hz" -> value / 1e6;
                    case "khz" -> value / 1e3;
                    case "mhz" -> value;
                    case "ghz" -> value * 1e3;
                    default -> Double.NaN;
                };
            case DISTANCE_KM -> value * metresIn(name) / 1000;
            case LENGTH_M -> value * metresIn(name);
            case POWER_DBM ->
                switch (name) {
                    case "dbm" -> value;
                    case "dbw" -> value + 30;
                    // "MW" is as likely a slip for milliwatts as it is megawatts, so it is not guessed.
                    case "mw" -> written.equals("MW") ? Double.NaN : 10 * Math.log10(value);
                    case "w", "watt", "watts" -> 10 * Math.log10(value) + 30;
                    case "kw" -> 10 * Math.log10(value) + 60;
                    default -> Double.NaN;
                };
            case GAIN_DBI -> name.equals("dbd") ? value + DIPOLE_GAIN_DBI : name.matches("dbi?") ? value : Double.NaN;
            case DECIBELS -> name.equals("db") ? value : Double.NaN;
            case DEGREES -> name.matches("º|deg(rees?)?") ? value : Double.NaN;
            case PERCENT -> name.matches("pct|percent") ? value : Double.NaN;
            case RATIO -> Double.NaN;
        };
    }

    private static double metresIn(String name) {
        return switch (name) {
            case "m", "metre", "metres", "meter", "meters" -> 1;
            case "km", "kilometres", "kilometers" -> 1000;
            case "ft", "ft.", "feet", "foot", "'" -> 0.3048;
            case "mi", "mile", "miles" -> 1609.344;
            default -> Double.NaN;
        };
    }

    private static String abridge(String text) {
        return text.length() > 40 ? text.substring(0, 40) + "…" : text;
    }
}
