package org.commshed.quantity;

import java.text.ParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.mgrs.MGRS;
import mil.nga.mgrs.gzd.GridZones;
import mil.nga.mgrs.utm.UTM;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/** Positions as UTM and MGRS text. */
final class GridReferences {
    private static final String BANDS = "CDEFGHJKLMNPQRSTUVWX";
    private static final Pattern UTM_TEXT = Pattern.compile(
            "(?i)(?:UTM\\s*)?(?:zone\\s*)?(\\d{1,2})\\s*(north|south|[C-HJ-NP-X])[\\s,;]+(\\d{5,7}(?:[.,]\\d{1,4})?)(?: ?m? ?E)?[\\s,;]+(\\d{1,8}(?:[.,]\\d{1,4})?)(?: ?m? ?N)?");
    private static final Pattern MGRS_TEXT =
            Pattern.compile("(\\d{1,2})([C-HJ-NP-X])([A-HJ-NP-Z][A-HJ-NP-V])(\\d{2,10})");

    private GridReferences() {}

    static boolean reach(LatLon position) {
        return position.latDeg() >= -80 && position.latDeg() < 84;
    }

    /** The letter is the hemisphere, spelt out where S could be taken for the latitude band of that name. */
    static String utm(LatLon position) {
        boolean north = position.latDeg() >= 0;
        int zone = zoneOf(position);
        Point at = system(zone, north).project(position);
        double northing = Math.rint(at.y());
        String hemisphere = north ? "N" : couldBeBandS(northing) ? " south" : "S";
        return zone + hemisphere + " " + Numbers.fixed(at.x(), 0) + " " + Numbers.fixed(northing, 0);
    }

    static String mgrs(LatLon position) {
        int zone = zoneOf(position);
        Point at = system(zone, position.latDeg() >= 0).project(position);
        return String.format(
                Locale.ROOT,
                "%d%c %c%c %05d %05d",
                zone,
                BANDS.charAt((int) Math.min(BANDS.length() - 1, Math.floor((position.latDeg() + 80) / 8))),
                MGRS.getColumnLetter(zone, at.x()),
                MGRS.getRowLetter(zone, at.y()),
                (long) at.x() % 100_000,
                (long) at.y() % 100_000);
    }

    /** The position, if the text has the shape of either kind of reference. */
    static Optional<LatLon> parse(String text) {
        Matcher utm = UTM_TEXT.matcher(text);
        if (utm.matches()) {
            return Optional.of(fromUtm(text, utm));
        }
        Matcher mgrs = MGRS_TEXT.matcher(text.replaceAll("\\s", "").toUpperCase(Locale.ROOT));
        return mgrs.matches() ? Optional.of(fromMgrs(text, mgrs)) : Optional.empty();
    }

    private static LatLon fromUtm(String text, Matcher parts) {
        String letter = parts.group(2).toUpperCase(Locale.ROOT);
        double easting = Numbers.requireWithin(
                "A UTM easting", Double.parseDouble(parts.group(3).replace(',', '.')), 0, 1e6, "m");
        double northing = Numbers.requireWithin(
                "A UTM northing", Double.parseDouble(parts.group(4).replace(',', '.')), 0, 1e7, "m");
        if (letter.equals("S") && couldBeBandS(northing)) {
            throw new InvalidInputException(
                    "In '" + text + "', S could be the southern hemisphere or the band from 32° to 40° north. Write '"
                            + parts.group(1) + " south' or '" + parts.group(1) + " north'");
        }
        boolean north = !letter.startsWith("S") && letter.charAt(0) >= 'N';
        LatLon position = system(Integer.parseInt(parts.group(1)), north).unproject(easting, northing);
        return letter.matches("[NS].*") ? position : inBand(text, position, letter, 0.5);
    }

    /** The middle of the square that the reference names. */
    private static LatLon fromMgrs(String text, Matcher parts) {
        int digits = parts.group(4).length();
        if (digits % 2 != 0) {
            throw new InvalidInputException("'" + text + "' needs as many digits of northing as of easting");
        }
        Projection system =
                system(Integer.parseInt(parts.group(1)), parts.group(2).charAt(0) >= 'N');
        UTM corner;
        try {
            corner = MGRS.parse(parts.group()).toUTM();
        } catch (ParseException | RuntimeException e) {
            throw new InvalidInputException("'" + text + "' is not an MGRS reference", e);
        }
        if (corner.getEasting() < 100_000) {
            throw new InvalidInputException("'" + text + "' names a square that its zone does not have");
        }
        // Row letters repeat every 2000 km. The library picks the wrong repeat at the foot of a band, so it is picked
        // here.
        double bandM = system.project(new LatLon(
                        8.0 * BANDS.indexOf(parts.group(2)) - 76,
                        system.unproject(500_000, 5e6).lonDeg()))
                .y();
        double northingM = corner.getNorthing() + 2e6 * Math.rint((bandM - corner.getNorthing()) / 2e6);
        double half = Math.pow(10, 5 - digits / 2.0) / 2;
        return inBand(text, system.unproject(corner.getEasting() + half, northingM + half), parts.group(2), 0.2);
    }

    private static LatLon inBand(String text, LatLon position, String band, double slackDeg) {
        double southDeg = 8.0 * BANDS.indexOf(band) - 80;
        if (position.latDeg() < southDeg - slackDeg
                || position.latDeg() > southDeg + (band.equals("X") ? 12 : 8) + slackDeg) {
            throw new InvalidInputException("'" + text + "' does not lie in latitude band " + band);
        }
        return position;
    }

    private static boolean couldBeBandS(double northingM) {
        return northingM > 3_540_000 && northingM < 4_435_000;
    }

    /** The zone, with the exceptions for Norway and Svalbard. */
    private static int zoneOf(LatLon position) {
        return Math.min(60, GridZones.getZoneNumber(position.lonDeg(), position.latDeg()));
    }

    private static Projection system(int zone, boolean north) {
        Numbers.requireWithin("A UTM zone", zone, 1, 60, "");
        return Projection.ofEpsg((north ? 32600 : 32700) + zone);
    }
}
