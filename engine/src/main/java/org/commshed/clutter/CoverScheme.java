package org.commshed.clutter;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.raster.Raster;
import org.commshed.raster.RasterValues;

/** What the codes of a class raster mean. Which kind of cover each published class counts as is our own reading. */
public enum CoverScheme {
    WORLDCOVER(
            "ESA WorldCover",
            "worldcover",
            "FOREST 10 95; SHRUBS 20; OPEN 30 100; CROPS 40; BUILT_UP 50; BARE 60; ICE 70; WATER 80; WETLAND 90"),
    NLCD(
            "NLCD",
            "nlcd",
            "WATER 11; ICE 12; PARK 21; SUBURBAN 22 23; URBAN 24; BARE 31; FOREST 41 42 43 90; SHRUBS 51 52; OPEN 71 72 73 74 81; CROPS 82; WETLAND 95"),
    CORINE("CORINE, codes 111 to 523", "clc|corine", Corine.CODES),
    /** The same classes numbered in order, as the published rasters have them. */
    CORINE_GRID("CORINE, codes 1 to 44", "clc|corine", Corine.CODES),
    COPERNICUS_100M(
            "Copernicus Global Land Cover 100 m",
            "lc100|cgls|probav",
            "SHRUBS 20; OPEN 30 100; CROPS 40; BUILT_UP 50; BARE 60; ICE 70; INLAND_WATER 80; WETLAND 90; FOREST 111 112 113 114 115 116 121 122 123 124 125 126; SEA 200"),
    /** Each code is the id of a class in the project's table. It is never detected. */
    CLASS_IDS("Ids of the project's classes", "", "");

    private static final double LEAST_SHARE_KNOWN = 0.999;
    private static final double FINEST_COPERNICUS_M = 50;
    private static final int LEAST_CORINE_GRID_CODES = 19;

    private final String label;
    private final String nameHint;
    private final String codes;

    CoverScheme(String label, String nameHint, String codes) {
        this.label = label;
        this.nameHint = nameHint;
        this.codes = codes;
    }

    public String label() {
        return label;
    }

    /** The kind of cover that each code stands for. */
    public SortedMap<Integer, Cover> covers() {
        SortedMap<Integer, Cover> covers = new TreeMap<>();
        for (String group : codes.split("; ", -1)) {
            String[] words = group.split(" ", -1);
            Stream.of(words).skip(1).forEach(code -> covers.put(Integer.valueOf(code), Cover.valueOf(words[0])));
        }
        if (this != CORINE_GRID) {
            return covers;
        }
        SortedMap<Integer, Cover> numbered = new TreeMap<>();
        covers.values().forEach(cover -> numbered.put(numbered.size() + 1, cover));
        return numbered;
    }

    /** The scheme that knows a raster's values. Of several, the name decides, and then the size of a pixel. */
    public static Optional<CoverScheme> detect(Raster raster, RasterValues values) {
        String name = String.valueOf(raster.file().getFileName()).toLowerCase(Locale.ROOT);
        boolean hasClasses = !values.cellsByCode().isEmpty() || Double.isNaN(values.min());
        List<CoverScheme> fitting = Stream.of(values())
                .filter(scheme -> hasClasses && scheme != CLASS_IDS && scheme.knows(values.cellsByCode()))
                .toList();
        return fitting.stream()
                .filter(scheme -> Pattern.compile(scheme.nameHint).matcher(name).find())
                .findFirst()
                .or(() -> fitting.stream()
                        .filter(scheme -> values.max() > 0)
                        // Any small numbers fit CORINE's grid codes, so only a great many of them are a sign.
                        .filter(scheme -> scheme != CORINE_GRID
                                || (values.cellsByCode().size() >= LEAST_CORINE_GRID_CODES
                                        && values.cellsByCode().size() < values.max()))
                        .min(Comparator.comparing(
                                scheme -> scheme == WORLDCOVER && raster.pixelSizeM() > FINEST_COPERNICUS_M)));
    }

    private boolean knows(Map<Integer, Long> cellsByCode) {
        Set<Integer> known = covers().keySet();
        long fitting = 0;
        long all = 0;
        for (Map.Entry<Integer, Long> code : cellsByCode.entrySet()) {
            if (!marksNoData(code.getKey())) {
                all += code.getValue();
                fitting += known.contains(code.getKey()) ? code.getValue() : 0;
            }
        }
        return fitting >= LEAST_SHARE_KNOWN * all;
    }

    /** Rasters use these for no data, often without declaring so. */
    private boolean marksNoData(int code) {
        return code == 0
                || code == 255
                || code == 999
                || (this == NLCD && code == 250)
                || (this == CORINE_GRID && (code == 48 || code == 128));
    }

    private static final class Corine {
        static final String CODES =
                "URBAN 111; SUBURBAN 112; INDUSTRY 121 123; PAVED 122 124; BARE 131 132 133 331 332 333 334; "
                        + "PARK 141 142; CROPS 211 212 213 221 241 242 243; SHRUBS 222 223 244 322 323 324; OPEN 231 321; "
                        + "FOREST 311 312 313; ICE 335; WETLAND 411 412 421 422 423; INLAND_WATER 511 512; SEA 521 522 523";
    }
}
