package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.commshed.link.ProfileFile;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code commshed loss}. */
@Command(
        name = "loss",
        description = "Compute the basic transmission loss at a distance or over a profile, term by term.")
final class LossCommand extends Action {
    @Option(
            names = "--distance",
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "The path's length, with no terrain and no diffraction.")
    @Nullable
    Double distanceKm;

    @Option(
            names = "--profile",
            paramLabel = "CSV",
            description = "A table of distance_km and elevation_m, and perhaps clutter_height_m and zone.")
    @Nullable
    Path profile;

    @Mixin
    RadioOptions radio = new RadioOptions();

    @Override
    void run(Report report) {
        Propagation propagation = fromOptions(() -> radio.propagation(catalog(), report));
        Predictor predictor = fromOptions(() -> radio.predictor(catalog(), propagation));
        Prediction prediction;
        double lengthKm;
        if (distanceKm != null && profile == null) {
            double km = distanceKm;
            lengthKm = km;
            prediction = fromOptions(() ->
                    predictor.requireAllowed(Quantity.DISTANCE.require(km)).predictAt(km));
            if (radio.diffraction != null && !radio.diffraction.equalsIgnoreCase("none")) {
                report.warn("--distance has no terrain, so --diffraction is ignored: give a --profile");
            }
        } else if (profile != null && distanceKm == null) {
            Profile ground = ProfileFile.read(profile);
            lengthKm = ground.lengthM() / 1000;
            prediction = fromOptions(() -> predictor.requireAllowed(ground.lengthM() / 1000))
                    .predict(ground);
        } else {
            throw wrongCall("Give either --distance or --profile");
        }
        report.line(predictor.parts().get(0).name() + ", "
                + Numbers.plain(predictor.radio().frequencyMhz()) + " MHz, "
                + Numbers.plain(lengthKm) + " km, antennas at " + Numbers.plain(radio.txHeightM) + " m and "
                + Numbers.plain(radio.rxHeightM()) + " m");
        report.json()
                .put("model", propagation.model())
                .put("distance_km", lengthKm)
                .put("effective_height_m", prediction.effectiveHeightM());
        addTerms(prediction, report);
    }

    private static void addTerms(Prediction prediction, Report report) {
        ObjectNode terms = report.json().putObject("terms");
        for (Prediction.Part part : prediction.terms()) {
            terms.put(part.term().key(), part.lossDb());
            report.row("  " + part.term().label(), Numbers.fixed(part.lossDb(), 2) + " dB");
        }
        report.number("loss_db", "Path loss", prediction.lossDb(), 2, "dB");
        report.warnAll(prediction.warnings());
    }
}
