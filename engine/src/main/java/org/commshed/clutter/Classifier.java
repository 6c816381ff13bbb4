package org.commshed.clutter;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.Frame;
import org.commshed.geo.LatLon;
import org.commshed.geo.Transect;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Tells the class of any place, from land cover, a project's table and its drawn areas. Id 0 is unknown. Thread-safe. */
public final class Classifier {
    private static final int KEYS = 128;

    private final LandCover landCover;
    private final byte[] idsByKey = new byte[KEYS];
    private final @Nullable ClutterClass[] classesById = new ClutterClass[ClutterClass.HIGHEST_ID + 1];
    private final List<Drawn> areas;

    /** An area as a shape in longitude and latitude. */
    private record Drawn(ClutterArea source, Bounds bounds, Path2D shape) {
        static Drawn of(ClutterArea source) {
            Bounds bounds = source.area().bounds();
            Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (LatLon corner : source.area().corners()) {
                double lon = Bounds.unwrap(corner.lonDeg(), bounds.westDeg());
                if (shape.getCurrentPoint() == null) {
                    shape.moveTo(lon, corner.latDeg());
                } else {
                    shape.lineTo(lon, corner.latDeg());
                }
            }
            return new Drawn(source, bounds, shape);
        }

        boolean contains(LatLon position) {
            return bounds.contains(position)
                    && shape.contains(Bounds.unwrap(position.lonDeg(), bounds.westDeg()), position.latDeg());
        }
    }

    public Classifier(LandCover landCover, Clutter clutter) {
        this.landCover = landCover;
        for (ClutterClass row : clutter.classes()) {
            classesById[row.id()] = row;
            idsByKey[row.id()] = (byte) row.id();
        }
        for (Cover cover : Cover.values()) {
            clutter.classOf(cover).ifPresent(row -> idsByKey[LandCover.keyOf(cover)] = (byte) row.id());
        }
        areas = clutter.areas().stream().map(Drawn::of).toList();
    }

    /** Whether there is no raster and no drawn area, so that every place is unknown. */
    public boolean isEmpty() {
        return !landCover.hasRasters() && areas.isEmpty();
    }

    /** The class with an id, or null for 0. */
    public @Nullable ClutterClass classOf(int id) {
        return classesById[id];
    }

    public Optional<ClutterClass> at(LatLon position) {
        return Optional.ofNullable(classOf(ids(new Transect(1, distanceM -> position), new double[1])[0]));
    }

    /** The ids at ascending distances along a line. */
    public byte[] ids(Transect line, double[] distancesM) {
        byte[] ids = landCover.ids(line, distancesM, idsByKey);
        for (Drawn area : areas) {
            if (area.bounds().intersects(line.bounds())) {
                for (int i = 0; i < ids.length; i++) {
                    if (area.contains(line.position(distancesM[i]))) {
                        ids[i] = (byte) area.source().classId();
                    }
                }
            }
        }
        return ids;
    }

    /** The ids at the pixel centres of a frame, such as an extent, row by row. */
    public byte[] ids(Frame frame, Progress progress) {
        return withAreas(landCover.ids(frame, false, idsByKey, progress), frame);
    }

    /** Like {@link #ids(Frame, Progress)}, but quick at any scale: it may read overviews, which need not hold true classes. */
    public byte[] roughIds(Frame frame, Progress progress) {
        return withAreas(landCover.ids(frame, true, idsByKey, progress), frame);
    }

    private byte[] withAreas(byte[] ids, Frame frame) {
        int width = frame.width();
        for (Drawn area : areas) {
            if (area.bounds().intersects(frame.bounds())) {
                byte id = (byte) area.source().classId();
                Area.fill(
                        List.of(area.source().area().outline()),
                        frame,
                        (row, from, to) -> Arrays.fill(ids, row * width + from, row * width + to, id));
            }
        }
        return ids;
    }
}
