package org.commshed.linkstudy;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.commshed.path.GroundProfile;
import org.commshed.profile.Profile;

/** Buildings are no obstacles on a coarse surface model, which holds them blurred. A link's verdict must not keep quiet about them. */
final class UncountedRoofs {
    private UncountedRoofs() {}

    /** The distance of the first roof that stands above the profile and breaks the rule, but for those under the antennas. */
    static OptionalDouble firstInTheWayM(GroundProfile ground, Clearance clearance, double rule) {
        Profile counted = ground.profile();
        int[] open = IntStream.range(0, ground.size())
                .filter(i -> ground.buildingHeightM(i) == 0)
                .toArray();
        return open.length == 0
                ? OptionalDouble.empty()
                : IntStream.range(open[0], open[open.length - 1])
                        .filter(i -> {
                            double x = ground.distanceM(i);
                            double roofM = ground.groundAmslM(i) + ground.buildingHeightM(i);
                            return roofM > counted.groundAmslM(i) + counted.clutterHeightM(i) + 0.1
                                    && roofM + clearance.bulgeM(x)
                                            > clearance.rayM(x) - rule * clearance.zoneRadiusM(x);
                        })
                        .mapToDouble(ground::distanceM)
                        .findFirst();
    }
}
