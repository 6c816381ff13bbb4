package org.commshed.antenna;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.commshed.table.Column;

/** The patterns that every project can name. All are computed; none is a maker's measurement. */
public final class BuiltInPatterns {
    private static final double LIGHT_M_PER_MICROSECOND = 299.792458;
    private static final double SIDE_LOBES_DB = 20;

    private static final List<AntennaPattern> ALL = List.of(
            AntennaPattern.of("Isotropic", 0, Cut.FLAT, Cut.FLAT).withProvenance("theory"),
            dipole(),
            generic("Omni 5 dBi", omni(5, 36)),
            generic("Omni 8 dBi", Antenna.OMNI),
            generic("Omni 11 dBi", omni(11, 9)),
            generic("Sector 65°", Antenna.SECTOR),
            generic("Sector 90°", sector(16, 90, 7, 25)),
            generic("Sector 120°", sector(14.5, 120, 7, 20)),
            generic("Yagi", sector(12, 48, 42, 18)),
            dish(0.3, 5800),
            dish(0.6, 5800),
            dish(1.2, 5800),
            kathrein("800 10442", omni(11, 7), SIDE_LOBES_DB, 2600),
            kathrein("800 10541", sector(18, 58, 6.2, 25), 15, 2600),
            kathrein("800 10544", sector(17.5, 61, 6.5, 25), 15, 2600),
            kathrein("800 10544 low band", sector(17.8, 63, 7, 25), 16, 1950));

    private static final Map<String, AntennaPattern> BY_NAME =
            ALL.stream().collect(Collectors.toMap(AntennaPattern::name, pattern -> pattern));
    private static final Map<String, AntennaPattern> BY_KEY =
            ALL.stream().collect(Collectors.toMap(pattern -> key(pattern.name()), pattern -> pattern));

    private BuiltInPatterns() {}

    public static List<AntennaPattern> all() {
        return ALL;
    }

    /** The pattern with a name, in any letter case and punctuation: "sector-90" finds "Sector 90°". */
    public static Optional<AntennaPattern> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name)).or(() -> Optional.ofNullable(BY_KEY.get(key(name))));
    }

    /**
     * A parabolic dish, with the gain and the side-lobe envelope of Recommendation ITU-R F.699.
     *
     * @throws InvalidInputException if it is under 3 or over 1000 wavelengths across
     */
    public static AntennaPattern dish(double diameterM, double frequencyMhz) {
        double size = Numbers.requireWithin(
                "The diameter of a dish", diameterM * frequencyMhz / LIGHT_M_PER_MICROSECOND, 3, 1000, "wavelengths");
        double peak = 20 * Math.log10(size) + 7.7;
        double firstSideLobe = 2 + 15 * Math.log10(size);
        double mainLobeDeg = 20 / size * Math.sqrt(peak - firstSideLobe);
        double atOneDegree = size > 100 ? 32 : 52 - 10 * Math.log10(size);
        Cut cut = AntennaPattern.sampled(
                70 / size,
                angle -> angle < mainLobeDeg
                        ? 2.5e-3 * Math.pow(size * angle, 2)
                        : peak
                                - Math.min(
                                        firstSideLobe,
                                        angle < 48 ? atOneDegree - 25 * Math.log10(angle) : atOneDegree - 42));
        String name = "Dish " + Numbers.plain(diameterM) + " m at " + Numbers.plain(frequencyMhz / 1000) + " GHz";
        return AntennaPattern.of(name, peak, cut, cut)
                .withFrequencyMhz(frequencyMhz)
                .withProvenance("synthesised from the envelope of ITU-R F.699");
    }

    /** The field of a vertical half-wave dipole is cos(90° sin e) / cos e at an elevation e. */
    private static AntennaPattern dipole() {
        Cut vertical = AntennaPattern.sampled(78, angle -> {
            double elevation = Math.toRadians(angle);
            double field = angle == 90 ? 0 : Math.cos(Math.PI / 2 * Math.sin(elevation)) / Math.cos(elevation);
            return Math.max(0, Math.min(40, -20 * Math.log10(Math.abs(field))));
        });
        return AntennaPattern.of("Dipole", Measure.DIPOLE_GAIN_DBI, Cut.FLAT, vertical)
                .withProvenance("theory");
    }

    private static AntennaPattern generic(String name, Antenna figures) {
        return AntennaPattern.synthesise(name, figures, SIDE_LOBES_DB)
                .withProvenance("synthesised from typical figures");
    }

    /** The figures are from A. Martínez Gálvez, 2010, appendix C, which gives no side-lobe level for the omni. */
    private static AntennaPattern kathrein(String model, Antenna figures, double sideLobesDb, double frequencyMhz) {
        return AntennaPattern.synthesise("Kathrein " + model + " (synthesised)", figures, sideLobesDb)
                .withFrequencyMhz(frequencyMhz)
                .withProvenance("synthesised from data-sheet figures");
    }

    private static Antenna omni(double gainDbi, double verticalDeg) {
        return new Antenna(Antenna.Shape.OMNI, gainDbi, 360, verticalDeg, 0);
    }

    private static Antenna sector(double gainDbi, double horizontalDeg, double verticalDeg, double frontToBackDb) {
        return new Antenna(Antenna.Shape.SECTOR, gainDbi, horizontalDeg, verticalDeg, frontToBackDb);
    }

    private static String key(String name) {
        return Column.key(name).replace("°", "").replace("synthesised", "");
    }
}
