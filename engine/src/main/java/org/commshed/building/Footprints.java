package org.commshed.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;
import org.commshed.quantity.Measure;
import org.commshed.vector.Feature;
import org.commshed.vector.Features;
import org.jspecify.annotations.Nullable;

/** Polygons with a height above the ground each. Immutable. */
public final class Footprints {
    /** The height of a storey; our own default. */
    private static final double STOREY_M = 3;
    /** The height of a building in a file that gives none at all; our own default. */
    private static final double DEFAULT_HEIGHT_M = 9;

    private static final double TALLEST_M = 1000;
    private static final List<String> HEIGHT_NAMES = List.of(
            "height",
            "building:height",
            "height_m",
            "bldg_height",
            "building_height",
            "bldgheight",
            "measuredheight",
            "heightroof",
            "height_roof",
            "hauteur",
            "hoehe",
            "altura",
            "hoogte",
            "relhmax",
            "render_height",
            "height_ft",
            "hgt");
    private static final List<String> STOREY_NAMES =
            List.of("building:levels", "levels", "num_floors", "floors", "storeys", "stories", "nb_etages");

    private final Features features;
    private final float[] heightsM;
    private final @Nullable String heightAttribute;
    private final List<String> assumptions = new ArrayList<>();
    private int measured;
    private int fromStoreys;

    /**
     * Takes each height from an attribute, or else from the number of storeys, or else as the median of the others.
     *
     * @param attribute the attribute that holds heights, or null to look for one by its name
     * @param unitM the length of the unit of bare numbers, or null for metres unless the attribute's name says feet
     * @throws InvalidInputException if there is no polygon, or no such attribute
     */
    public Footprints(Features features, @Nullable String attribute, @Nullable Double unitM) {
        this.features = features;
        List<String> names = features.attributeNames();
        if (attribute != null && names.stream().noneMatch(attribute::equalsIgnoreCase)) {
            throw new InvalidInputException("it has no attribute '" + attribute + "'. It has "
                    + (names.isEmpty() ? "none" : String.join(", ", names)));
        }
        heightAttribute =
                attribute != null ? attribute : firstOf(HEIGHT_NAMES, names).orElse(null);
        boolean namedFeet = heightAttribute != null && heightAttribute.matches("(?i).*_(ft|feet)");
        heightsM = new float[features.all().size()];
        read(firstOf(STOREY_NAMES, names).orElse(null), unitM != null ? unitM : namedFeet ? 0.3048 : 1);
        double[] known = IntStream.range(0, heightsM.length)
                .mapToDouble(i -> heightsM[i])
                .filter(height -> height > 0)
                .sorted()
                .toArray();
        double usualM = known.length == 0 ? DEFAULT_HEIGHT_M : known[known.length / 2];
        int guessed = 0;
        for (int i = 0; i < heightsM.length; i++) {
            if (Float.isNaN(heightsM[i])) {
                heightsM[i] = (float) usualM;
                guessed++;
            }
        }
        if (known.length + guessed == 0) {
            throw new InvalidInputException("it holds no polygon to take as a building");
        }
        if (fromStoreys > 0) {
            assumptions.add(fromStoreys + " of " + (known.length + guessed)
                    + " buildings have their height from their storeys, at " + Numbers.plain(STOREY_M) + " m each");
        }
        if (guessed > 0) {
            assumptions.add(guessed + " of " + (known.length + guessed) + " buildings have no height, and are taken as "
                    + Numbers.fixed(usualM, 1) + " m high" + (known.length == 0 ? "" : ", the median of the others"));
        }
    }

    /** Whether features are mostly polygons, and have attributes that buildings have. */
    public static boolean describeBuildings(Features features) {
        List<String> names = features.attributeNames();
        return 2 * features.all().stream().filter(Footprints::isPolygon).count()
                        > features.all().size()
                && Stream.of(HEIGHT_NAMES, STOREY_NAMES, List.of("building"))
                        .anyMatch(wanted -> firstOf(wanted, names).isPresent());
    }

    public Features features() {
        return features;
    }

    /** The height of a feature, by its place in the file; 0 if it is no polygon. */
    public double heightM(int index) {
        return heightsM[index];
    }

    /** The attribute that heights are read from, if there is one. */
    public Optional<String> heightAttribute() {
        return Optional.ofNullable(heightAttribute);
    }

    /** How many buildings have a height of their own. */
    public int measured() {
        return measured;
    }

    /** What was assumed for those that have none. */
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    private void read(@Nullable String storeyAttribute, double unitM) {
        for (int i = 0; i < heightsM.length; i++) {
            Feature feature = features.all().get(i);
            if (isPolygon(feature)) {
                double heightM = lengthM(feature, heightAttribute, unitM);
                double storeysM = lengthM(feature, storeyAttribute, STOREY_M);
                measured += Double.isNaN(heightM) ? 0 : 1;
                fromStoreys += Double.isNaN(heightM) && !Double.isNaN(storeysM) ? 1 : 0;
                heightsM[i] = (float) (Double.isNaN(heightM) ? storeysM : heightM);
            }
        }
    }

    /** NaN for what cannot be a building's height, which includes the zeros and negative numbers that stand for none. */
    private static double lengthM(Feature feature, @Nullable String attribute, double unitM) {
        String text = attribute == null ? "" : feature.attribute(attribute).orElse("");
        double lengthM = Decimals.parse(text.replace(',', '.'), '.') * unitM;
        if (Double.isNaN(lengthM) && !text.isEmpty()) {
            try {
                lengthM = Measure.LENGTH_M.read("Height", text.replaceFirst("'\\s*\\d+\"$", "'"), "m", '.');
            } catch (InvalidInputException e) {
                return Double.NaN;
            }
        }
        return lengthM > 0 && lengthM <= TALLEST_M ? lengthM : Double.NaN;
    }

    private static boolean isPolygon(Feature feature) {
        return feature.geometry().getDimension() == 2;
    }

    private static Optional<String> firstOf(List<String> wanted, List<String> names) {
        return wanted.stream()
                .flatMap(name -> names.stream().filter(name::equalsIgnoreCase))
                .findFirst();
    }
}
