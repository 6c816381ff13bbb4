package org.commshed.cli;

import java.util.Locale;
import org.commshed.antenna.Antenna;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import picocli.CommandLine.Option;

/** The options that describe one transmitter. */
final class TransmitterOptions {
    @Option(
            names = "--power",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The power at the antenna's input (40).")
    double powerDbm = 40;

    @Option(
            names = "--antenna",
            paramLabel = "NAME",
            description = "isotropic (the default), omni (8 dBi) or sector (65°, 17.5 dBi).")
    String antenna = "isotropic";

    @Option(
            names = "--azimuth",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "The antenna's direction, clockwise from true north (0).")
    double azimuthDeg;

    @Option(
            names = "--tilt",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "Mechanical tilt; positive is down (0).")
    double tiltDeg;

    Cell cell(RadioOptions radio) {
        return Cell.builder(1, "Cell")
                .frequencyMhz(radio.frequencyMhz())
                .heightM(radio.txHeightM)
                .powerDbm(powerDbm)
                .feederLossDb(0)
                .azimuthDeg(azimuthDeg)
                .mechanicalTiltDeg(tiltDeg)
                .antenna(
                        switch (antenna.toLowerCase(Locale.ROOT)) {
                            case "isotropic" -> Antenna.ISOTROPIC;
                            case "omni" -> Antenna.OMNI;
                            case "sector" -> Antenna.SECTOR;
                            default ->
                                throw new InvalidInputException(
                                        "--antenna must be isotropic, omni or sector, not '" + antenna + "'");
                        })
                .build();
    }
}
