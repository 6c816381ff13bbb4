package org.commshed.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.commshed.atmosphere.Climate;
import org.commshed.atmosphere.ClimatePreset;
import org.commshed.geo.LatLon;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.link.SurveyedObstacle;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Quantity;
import org.commshed.network.Receiver;
import org.commshed.path.PathPredictor;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a link's radios, its clearance rule and its weather. Both ends have the same radio. */
final class LinkOptions {
    static final String[] NAMES = {
        "--power",
        "--tx-gain",
        "--rx-gain",
        "--feeder-loss",
        "--sensitivity",
        "--bandwidth",
        "--clearance",
        "--second-k-factor",
        "--sampling",
        "--obstacle",
        "--climate",
        "--rain-rate",
        "--geoclimatic-factor"
    };

    @Option(
            names = "--power",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The transmitter's power (40).")
    double powerDbm = 40;

    @Option(
            names = "--tx-gain",
            paramLabel = "DBI",
            converter = Units.Gain.class,
            description = "The transmitting antenna's gain toward the receiver (0).")
    double txGainDbi;

    @Option(
            names = "--rx-gain",
            paramLabel = "DBI",
            converter = Units.Gain.class,
            description = "The receiving antenna's gain toward the transmitter (0).")
    double rxGainDbi;

    @Option(
            names = "--feeder-loss",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "The feeder's loss at each end (0).")
    double feederLossDb;

    @Option(
            names = "--sensitivity",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The least usable level (-94).")
    double sensitivityDbm = Receiver.HANDSET.sensitivityDbm();

    @Option(
            names = "--bandwidth",
            paramLabel = "MHZ",
            converter = Units.Frequency.class,
            description = "For the noise floor (20).")
    double bandwidthMhz = 20;

    @Option(
            names = "--clearance",
            paramLabel = "RADII",
            converter = Units.Ratio.class,
            description = "The share of the first Fresnel zone that must be clear (0.6).")
    double clearanceRule = 0.6;

    @Option(
            names = "--second-k-factor",
            paramLabel = "K",
            converter = Units.Ratio.class,
            description = "Another k-factor to check the clearance at (2/3).")
    double secondK = 2.0 / 3;

    @Option(names = "--sampling", paramLabel = "HOW", description = "bilinear (the default) or nearest.")
    PathPredictor.Sampling sampling = PathPredictor.Sampling.BILINEAR;

    @Option(names = "--obstacle", paramLabel = "KM,HEIGHT[,WIDTH]", description = "A surveyed obstacle. Repeatable.")
    List<String> obstacles = new ArrayList<>();

    @Option(
            names = "--climate",
            paramLabel = "NAME",
            description =
                    "For gases, rain and multipath from 1 GHz: temperate (the default), coastal, cold, desert, subtropical, tropical or none.")
    String climate = "temperate";

    @Option(
            names = "--rain-rate",
            paramLabel = "MM/H",
            converter = Units.Ratio.class,
            description = "The rain rate exceeded for 0.01 %% of the year, in place of the climate's.")
    @Nullable
    Double rainRateMmPerH;

    @Option(
            names = "--geoclimatic-factor",
            paramLabel = "K",
            converter = Units.Ratio.class,
            description = "ITU-R P.530's multipath factor, in place of the climate's.")
    @Nullable
    Double geoclimaticFactor;

    Link link(LatLon from, LatLon to, RadioOptions radio) {
        LinkEnd both = LinkEnd.at(from)
                .withPowerDbm(powerDbm)
                .withFeederLossDb(feederLossDb)
                .withSensitivityDbm(sensitivityDbm);
        LinkEnd start =
                both.withHeightM(Quantity.TX_HEIGHT.require(radio.txHeightM)).withGainDbi(txGainDbi);
        LinkEnd end = both.movedTo(to, null).withHeightM(radio.rxHeightM()).withGainDbi(rxGainDbi);
        return Link.between(1, "Link", start, end)
                .withFrequencyMhz(radio.frequencyMhz())
                .withBandwidthMhz(bandwidthMhz)
                .withClearanceRule(clearanceRule)
                .withSecondK(secondK)
                .withNearestSampling(sampling == PathPredictor.Sampling.NEAREST)
                .withObstacles(obstacles.stream().map(LinkOptions::obstacle).toList())
                .withClimate(climate.equalsIgnoreCase("none") ? null : climate());
    }

    private Climate climate() {
        Climate preset = ClimatePreset.byId(climate).climate();
        return preset.withRainRateMmPerH(Objects.requireNonNullElse(rainRateMmPerH, preset.rainRateMmPerH()))
                .withGeoclimaticFactor(Objects.requireNonNullElse(geoclimaticFactor, preset.geoclimaticFactor()));
    }

    private static SurveyedObstacle obstacle(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw new InvalidInputException(
                    "--obstacle must be a distance and a height, as in 2.5,18, not '" + text + "'");
        }
        return new SurveyedObstacle(
                Measure.DISTANCE_KM.parse("The obstacle's distance", parts[0]),
                Measure.LENGTH_M.parse("The obstacle's height", parts[1]),
                parts.length > 2 ? Measure.LENGTH_M.parse("The obstacle's width", parts[2]) : 0);
    }
}
