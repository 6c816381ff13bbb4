package org.commshed.path;

import java.util.Arrays;
import java.util.Objects;
import org.commshed.prediction.Predictor;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Zone;
import org.jspecify.annotations.Nullable;

/**
 * One way of handing a {@link GroundProfile} to a model: it decides what of each sample is ground and what is obstacle, and
 * feeds a cursor with that.
 *
 * <p>A receiver is not blocked by the building that it is in or on, nor by the clutter at its feet; but both block those
 * further out. A cursor cannot take a sample back, so such a receiver gets a second cursor, which is fed anew from the start.
 */
final class Lane {
    /** Clutter this near an antenna is at its feet. It is just under a usual step, so that finer steps add no loss. */
    private static final double FEET_M = 25;
    /** Neighbouring samples whose roofs differ by no more than this are of one building. */
    private static final double SAME_ROOF_M = 2;
    /** Where its clutter enters in another way, a receiver is kept this far above a surface model, or it would enter twice. */
    private static final double ABOVE_CANOPY_M = 1.5;

    private final Content content;
    private final double rxHeightM;
    private @Nullable GroundProfile current;
    private @Nullable GeometryCursor onward;
    private @Nullable GeometryCursor aside;
    private int capacity;
    private boolean onwardStarted;
    /** The first sample of the receiver's building that {@link #aside} has left out; −1 if it must start anew. */
    private int asideOwnFrom;
    /** The first sample beyond the transmitter's building. */
    private int txOwnEnd;

    private double groundM;
    private double topM;
    private double streetM;

    /**
     * What a model is given.
     *
     * @param heights the heights of clutter classes as obstacles
     * @param blocks buildings as obstacles
     * @param streets buildings as a description of streets
     * @param coast the coastal zone
     */
    record Content(boolean heights, boolean blocks, boolean streets, boolean coast) {}

    Lane(Content content, double rxHeightM) {
        this.content = content;
        this.rxHeightM = rxHeightM;
    }

    void begin(GroundProfile ground) {
        current = ground;
        onwardStarted = false;
        asideOwnFrom = -1;
        txOwnEnd = 0;
        while (txOwnEnd < ground.size() && sameBuilding(ground, txOwnEnd, 0)) {
            txOwnEnd++;
        }
        if (ground.size() > capacity) {
            capacity = ground.size() + (capacity == 0 ? 0 : ground.size() / 4);
            onward = null;
            aside = null;
        }
    }

    /** The first sample at which a building other than the transmitter's could block; the profile's size if none does. */
    int firstBlock() {
        GroundProfile ground = Objects.requireNonNull(current);
        int index = Math.max(1, txOwnEnd);
        while (index < ground.size() && ground.blocksM[index] == 0) {
            index++;
        }
        return index;
    }

    /** The path to a receiver at a sample, which is no nearer than the last one. */
    RadioPath reach(int receiver, Predictor predictor) {
        GroundProfile ground = Objects.requireNonNull(current);
        int ownFrom = ownFrom(ground, receiver);
        int feetFrom = feetFrom(ground, receiver);
        if (ownFrom > receiver && feetFrom == receiver) {
            onward = onward == null ? predictor.newCursor(capacity) : onward;
            feed(onward, onwardStarted, ground, receiver, ownFrom, feetFrom);
            onwardStarted = true;
            return onward;
        }
        aside = aside == null ? predictor.newCursor(capacity) : aside;
        feed(aside, ownFrom == asideOwnFrom && feetFrom == receiver, ground, receiver, ownFrom, feetFrom);
        asideOwnFrom = feetFrom == receiver ? ownFrom : -1;
        return aside;
    }

    /** What {@link #reach} feeds, as a profile. */
    Profile profileTo(int receiver) {
        GroundProfile ground = Objects.requireNonNull(current);
        int ownFrom = ownFrom(ground, receiver);
        int feetFrom = feetFrom(ground, receiver);
        double[] grounds = new double[receiver + 1];
        double[] tops = new double[receiver + 1];
        double[] streets = new double[receiver + 1];
        Zone[] zones = new Zone[receiver + 1];
        for (int i = 0; i <= receiver; i++) {
            sample(ground, i, i >= ownFrom, i >= feetFrom && i < receiver);
            grounds[i] = groundM;
            tops[i] = topM;
            streets[i] = streetM;
            zones[i] = ground.zone(i, content.coast());
        }
        return new Profile(Arrays.copyOf(ground.distancesM, receiver + 1), grounds, tops, zones).withBuildings(streets);
    }

    private void feed(
            GeometryCursor cursor, boolean started, GroundProfile ground, int receiver, int ownFrom, int feetFrom) {
        if (!started) {
            sample(ground, 0, false, false);
            cursor.start(groundM, topM, ground.zone(0, content.coast()));
        }
        for (int i = cursor.receiver() + 1; i <= receiver; i++) {
            sample(ground, i, i >= ownFrom, i >= feetFrom && i < receiver);
            cursor.advance(ground.distancesM[i], groundM, topM, ground.zone(i, content.coast()));
            cursor.markBuilding(streetM);
        }
    }

    /**
     * Sets the ground, the height of what stands on it, and the building that describes a street. At either end the cursor
     * takes that height as the antenna's surroundings, and never as an obstacle.
     */
    private void sample(GroundProfile ground, int index, boolean inReceiversBuilding, boolean atReceiversFeet) {
        boolean own = inReceiversBuilding || index < txOwnEnd;
        boolean atFeet = atReceiversFeet || (index > 0 && ground.distancesM[index] < FEET_M);
        double canopyM = ground.canopyM(index);
        boolean block = ground.blocksM[index] > 0;
        groundM = ground.terrainAmslM[index] - canopyM;
        if (block) {
            topM = content.blocks() && !own ? ground.blocksM[index] : 0;
        } else if (atFeet) {
            topM = 0;
        } else if (content.heights()) {
            topM = ground.clutterM[index];
        } else {
            // A surface model keeps its top, since it is the terrain; only the ground that an antenna stands on moves.
            topM = index == 0 ? canopyM : Math.min(canopyM, Math.max(0, rxHeightM - ABOVE_CANOPY_M));
            groundM = ground.terrainAmslM[index] - topM;
        }
        if (ground.obstaclesM[index] > 0) {
            topM = Math.max(topM, ground.terrainAmslM[index] - canopyM + ground.obstaclesM[index] - groundM);
        }
        streetM = content.streets() && !own ? ground.buildingsM[index] : 0;
    }

    /** The first sample of the building that the receiver is in; past the receiver if there is none that matters. */
    private int ownFrom(GroundProfile ground, int receiver) {
        int first = receiver + 1;
        while ((content.blocks() || content.streets()) && first > 1 && sameBuilding(ground, first - 1, receiver)) {
            first--;
        }
        return first;
    }

    /** The first sample at the receiver's feet that has clutter; the receiver's own if none has. */
    private int feetFrom(GroundProfile ground, int receiver) {
        int first = receiver;
        for (int i = receiver - 1;
                content.heights() && i > 0 && ground.distancesM[receiver] - ground.distancesM[i] < FEET_M;
                i--) {
            first = ground.clutterM[i] > 0 ? i : first;
        }
        return first;
    }

    private static boolean sameBuilding(GroundProfile ground, int index, int antenna) {
        return ground.buildingsM[antenna] > 0
                && ground.buildingsM[index] > 0
                && Math.abs(ground.buildingsM[index] - ground.buildingsM[antenna]) <= SAME_ROOF_M;
    }
}
