package org.commshed.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.RadioPath;
import org.commshed.profile.SmoothEarth;
import org.commshed.testing.ReferenceData;
import org.junit.jupiter.api.Test;

/** ITU-R's validation examples for the delta-Bullington method. */
class DeltaBullingtonTest {
    @Test
    void matchesAllTwentyCasesAndTheirParts() {
        List<ReferenceData.Row> cases = ReferenceData.rows("reference/p526/delta_bullington.csv");
        assertThat(cases).hasSize(20);
        for (ReferenceData.Row row : cases) {
            Radio radio = new Radio(
                    row.number("f_mhz"),
                    row.number("htg_m"),
                    row.number("hrg_m"),
                    row.number("ae_km") / 6371,
                    Map.of("polarization", "horizontal"));
            RadioPath path = GeometryCursor.over(
                    ReferenceData.profile("reference/p526/" + row.text("profile")),
                    radio.txHeightM(),
                    radio.rxHeightM(),
                    radio.kFactor());
            DiffractionMethod.SkylineLoss method = new DeltaBullington().prepare(radio);
            SmoothEarth smooth = path.smoothEarth();

            assertThat(smooth.txHeightM()).as("%s", row).isCloseTo(row.number("hts_smooth_m"), within(1e-6));
            assertThat(smooth.rxHeightM()).as("%s", row).isCloseTo(row.number("hrs_smooth_m"), within(1e-6));
            assertThat(new double[] {
                        method.overDb(path, Trace.SILENT),
                        method.overDb(smooth, Trace.SILENT),
                        new SphericalEarth(radio, radio.wavelengthM()).lossDb(smooth, 0),
                        method.lossDb(path, Trace.SILENT)
                    })
                    .as("%s", row)
                    .containsExactly(
                            Stream.of("lba_db", "lbs_db", "lsph_db", "loss_db")
                                    .mapToDouble(row::number)
                                    .toArray(),
                            within(0.01));
        }
    }
}
