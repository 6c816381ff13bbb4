package org.commshed.vector;

import java.util.BitSet;
import java.util.List;
import org.commshed.geo.Bounds;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The features of a file or folder, with an index to find those in a box. Immutable and thread-safe. */
public final class Features {
    private final String format;
    private final String systemName;
    private final List<Feature> all;
    private final int skipped;
    private final List<String> warnings;
    private final STRtree index = new STRtree();
    private final Bounds bounds;

    /** There must be at least one feature. */
    Features(String format, String systemName, List<Feature> all, int skipped, List<String> warnings) {
        this.format = format;
        this.systemName = systemName;
        this.all = List.copyOf(all);
        this.skipped = skipped;
        this.warnings = List.copyOf(warnings);
        double referenceDeg = all.get(0).geometry().getEnvelopeInternal().getMinX();
        Envelope asWritten = new Envelope();
        Envelope gathered = new Envelope();
        for (int i = 0; i < all.size(); i++) {
            Envelope box = all.get(i).geometry().getEnvelopeInternal();
            index.insert(box.copy(), i);
            asWritten.expandToInclude(box);
            box.translate(Bounds.unwrap(box.getMinX(), referenceDeg) - box.getMinX(), 0);
            gathered.expandToInclude(box);
        }
        index.build();
        Envelope least = gathered.getWidth() < asWritten.getWidth() ? gathered : asWritten;
        bounds = Bounds.of(least.getMinX(), least.getMinY(), least.getMaxX(), least.getMaxY());
    }

    /** The name of the file's format. */
    public String format() {
        return format;
    }

    /** The name of the coordinate system that the file is in. */
    public String systemName() {
        return systemName;
    }

    /** In the order of the file. */
    public List<Feature> all() {
        return all;
    }

    /** How many features were left out for having no usable shape. */
    public int skipped() {
        return skipped;
    }

    /** What was left out or assumed. */
    public List<String> warnings() {
        return warnings;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The names of the attributes, in alphabetical order. */
    public List<String> attributeNames() {
        return all.stream()
                .flatMap(feature -> feature.attributes().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The places in {@link #all} of the features whose boxes meet a box, in ascending order. */
    public int[] near(Bounds box) {
        BitSet found = new BitSet();
        for (int turn = -360; turn <= 360; turn += 360) {
            index.query(
                    new Envelope(box.westDeg() + turn, box.eastDeg() + turn, box.southDeg(), box.northDeg()),
                    item -> found.set((Integer) item));
        }
        return found.stream().toArray();
    }
}
