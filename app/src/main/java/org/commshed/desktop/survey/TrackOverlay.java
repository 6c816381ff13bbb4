package org.commshed.desktop.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Point;
import org.commshed.map.Legend;
import org.commshed.map.MapView;
import org.commshed.measurement.Samples;

/** The samples on the map. Each few pixels show one sample, so drawing costs the same however many there are. */
final class TrackOverlay implements Overlay {
    private static final int SPACING = 4;
    private static final double RADIUS = 3.5;

    /** With more dots than this they are square, which is many times quicker to draw. */
    private static final int MOST_ROUND = 2000;

    private static final int GREY = 0x8c959f;

    private final Session session;
    private final Drives drives;
    private final Runnable onClick;
    private final Map<Samples, Projected> projected = new WeakHashMap<>();
    private final List<Dot> dots = new ArrayList<>();
    private final Map<Integer, Color> colours = new HashMap<>();

    /** The pixels of the samples in one view, from which those in any other follow by a shift and a scale. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Projected(MapView view, float[] xs, float[] ys) {
        static Projected of(Samples samples) {
            Projected all = new Projected(
                    MapView.fitting(samples.bounds(), 1000, 1000),
                    new float[samples.size()],
                    new float[samples.size()]);
            IntStream.range(0, samples.size()).parallel().forEach(i -> {
                Point pixel = all.view.pixel(samples.position(i));
                all.xs[i] = (float) pixel.x();
                all.ys[i] = (float) pixel.y();
            });
            return all;
        }
    }

    private record Dot(Point at, Drives.Pick pick, Color colour) {}

    TrackOverlay(Session session, Drives drives, Runnable onClick) {
        this.session = session;
        this.drives = drives;
        this.onClick = onClick;
    }

    @Override
    public void draw(Pen pen) {
        dots.clear();
        BitSet taken = new BitSet();
        for (Drives.Drive drive : drives.all.get()) {
            if (drives.isShown(drive) || isInProfile(drive)) {
                place(pen, drive, taken);
                if (session.selected().has(Selection.Kind.SURVEY, drive.survey().id())) {
                    drive.survey().filter().inside().forEach(area -> pen.outline(area, pen.accent(), 1.5, false));
                    drive.survey().filter().outside().forEach(area -> pen.outline(area, pen.accent(), 1.5, true));
                }
            }
        }
        // All the rims go first, so that a track shows as one cased line on any result.
        pen.graphics().setFill(Color.web("#24292f"));
        dots.forEach(dot -> disc(pen, dot.at(), RADIUS + 1));
        for (Dot dot : dots) {
            pen.graphics().setFill(dot.colour());
            disc(pen, dot.at(), RADIUS - 0.3);
        }
        drives.picked
                .get()
                .ifPresent(pick -> drives.of(pick.surveyId())
                        .ifPresent(drive -> pen.dot(
                                pen.at(drive.samples().position(pick.sample())), 7, pen.accent(), pen.paper())));
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        return dots.stream()
                .filter(dot -> dot.at().distanceTo(pointer.pixel()) <= RADIUS + 1)
                .min(Comparator.comparingDouble(dot -> dot.at().distanceTo(pointer.pixel())))
                .map(dot -> Grip.onClick(at -> {
                    session.select(
                            Selection.of(Selection.Kind.SURVEY, dot.pick().surveyId()));
                    drives.picked.set(Optional.of(dot.pick()));
                    onClick.run();
                }));
    }

    /** A hidden drive stays on the map while the path to one of its samples is selected in its stead. */
    private boolean isInProfile(Drives.Drive drive) {
        return session.selected().kind() == Selection.Kind.LINK
                && drives.picked
                        .get()
                        .filter(pick -> pick.surveyId() == drive.survey().id())
                        .isPresent();
    }

    private void place(Pen pen, Drives.Drive drive, BitSet taken) {
        Projected known = projected.computeIfAbsent(drive.samples(), Projected::of);
        MapView view = pen.view();
        Point origin = view.pixel(known.view().position(500, 500));
        double scale = view.worldPixels() / known.view().worldPixels();
        Colouring colouring = drives.colouring.get();
        DoubleToIntFunction colourer = colouring.legend(session.project()).colourer();
        for (int i = 0; i < known.xs().length; i++) {
            double x = origin.x() + (known.xs()[i] - 500) * scale;
            double y = origin.y() + (known.ys()[i] - 500) * scale;
            int spot = ((int) (y / SPACING)) * (view.width() / SPACING + 1) + (int) (x / SPACING);
            if (x >= 0 && y >= 0 && x < view.width() && y < view.height() && !taken.get(spot)) {
                taken.set(spot);
                boolean leftOut =
                        !drive.filtered().isKept(i) && drive.agreement().cellId(i) != 0;
                int rgb = leftOut ? GREY : colourer.applyAsInt(colouring.valueOf(drive, i));
                dots.add(new Dot(
                        new Point(x, y),
                        new Drives.Pick(drive.survey().id(), i),
                        colours.computeIfAbsent(rgb == Legend.CLEAR ? GREY : rgb, Pen::colour)));
            }
        }
    }

    private void disc(Pen pen, Point at, double radius) {
        if (dots.size() > MOST_ROUND) {
            double half = Math.floor(radius);
            pen.graphics().fillRect(Math.rint(at.x()) - half, Math.rint(at.y()) - half, 2 * half, 2 * half);
        } else {
            pen.graphics().fillOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
        }
    }
}
