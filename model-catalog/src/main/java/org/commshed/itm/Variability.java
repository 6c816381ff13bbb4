package org.commshed.itm;

import java.util.List;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.Radio;

/** Moves the reference attenuation to the wanted shares of time, locations and situations: section 5 of the Algorithm. */
final class Variability {
    static final Parameter.Choice MODE = Parameter.Choice.of(
                    "mdvar",
                    "Mode of variability",
                    "3",
                    "0",
                    "1",
                    "2",
                    "10",
                    "11",
                    "12",
                    "13",
                    "20",
                    "21",
                    "22",
                    "23",
                    "30",
                    "31",
                    "32",
                    "33")
            .withMeanings(Variability::meaningOf);
    static final Parameter.Numeric SITUATION = Percentages.parameter("situation", "Percentage of situations");

    private static final int SINGLE_MESSAGE = 0;
    private static final int ACCIDENTAL = 1;
    private static final int MOBILE = 2;

    private final Climate climate;
    private final int service;
    private final boolean variesByLocation;
    private final boolean variesBySituation;

    // Deviates of the signal, so positive for percentages under 50.
    private final double timeDeviate;
    private final double locationDeviate;
    private final double situationDeviate;

    private final Climate.Curve timeSpread;
    private final double timeSpreadFactor;
    private final double diffractionReachKm;

    Variability(Radio radio) {
        climate = Climate.of(radio);
        int mode = Integer.parseInt(radio.choice(MODE));
        service = mode % 10;
        variesByLocation = mode % 20 < 10;
        variesBySituation = mode < 20;
        situationDeviate = deviate(radio, SITUATION);
        timeDeviate = service == SINGLE_MESSAGE ? situationDeviate : deviate(radio, Percentages.TIME);
        locationDeviate = switch (service) {
            case SINGLE_MESSAGE, ACCIDENTAL -> situationDeviate;
            case MOBILE -> timeDeviate;
            default -> deviate(radio, Percentages.LOCATION);
        };

        double waveNumber = PathParameters.waveNumber(radio);
        boolean fades = timeDeviate < 0;
        double beforeDucting = timeDeviate > climate.ductingDeviate() ? climate.ductingDeviate() / timeDeviate : 1;
        timeSpread = fades ? climate.fading() : climate.enhancement();
        timeSpreadFactor = (fades ? climate.fadingBand() : climate.enhancementBand()).factor(waveNumber)
                * (beforeDucting + (1 - beforeDucting) * climate.ductingShare());
        diffractionReachKm = Math.cbrt(575.7e3 / waveNumber);
    }

    boolean isExtreme() {
        return Math.max(Math.abs(timeDeviate), Math.max(Math.abs(locationDeviate), Math.abs(situationDeviate))) > 3.1;
    }

    /** The attenuation relative to free space that is not exceeded. A gain over free space is compressed. */
    double attenuationDb(PathParameters path, double referenceDb) {
        // Equation 5.3, with horizons over an earth of 9000 km.
        double reachKm = path.smoothHorizonsM * Math.sqrt(9 * path.curvaturePerM) + diffractionReachKm;
        double distanceKm = path.distanceM * 1e-3;
        double effectiveKm = distanceKm < reachKm ? 130 * distanceKm / reachKm : 130 + distanceKm - reachKm;
        double attenuationDb = referenceDb - climate.median().atDb(effectiveKm);
        if (timeDeviate != 0 || locationDeviate != 0 || situationDeviate != 0) {
            attenuationDb -= aboveMedianDb(path, effectiveKm);
        }
        return attenuationDb < 0 ? attenuationDb * (29 - attenuationDb) / (29 - 10 * attenuationDb) : attenuationDb;
    }

    /** Equations 5.9 to 5.11, combined as the kind of service requires. */
    private double aboveMedianDb(PathParameters path, double effectiveKm) {
        double roughness = variesByLocation ? path.waveNumber * path.irregularityOverM(path.distanceM) : 0;
        double locationSpreadDb = 10 * roughness / (roughness + 13);
        double timeSpreadDb = timeSpreadFactor * timeSpread.atDb(effectiveKm);
        double situationSpreadDb = variesBySituation ? 5 + 3 * Math.exp(-effectiveKm / 100) : 0;
        double timeDb = timeSpreadDb * timeDeviate;
        double locationDb = locationSpreadDb * locationDeviate;
        double timeVariance = timeSpreadDb * timeSpreadDb;
        double locationVariance = locationSpreadDb * locationSpreadDb;
        double situationVariance = situationSpreadDb * situationSpreadDb
                + timeDb * timeDb / (7.8 + situationDeviate * situationDeviate)
                + locationDb * locationDb / (24 + situationDeviate * situationDeviate);
        return switch (service) {
            case SINGLE_MESSAGE -> Math.sqrt(timeVariance + locationVariance + situationVariance) * situationDeviate;
            case ACCIDENTAL -> timeDb + Math.sqrt(locationVariance + situationVariance) * situationDeviate;
            case MOBILE ->
                Math.sqrt(timeVariance + locationVariance) * timeDeviate
                        + Math.sqrt(situationVariance) * situationDeviate;
            default -> timeDb + locationDb + Math.sqrt(situationVariance) * situationDeviate;
        };
    }

    private static double deviate(Radio radio, Parameter.Numeric percentage) {
        return -Percentages.approximateDeviate(radio.number(percentage));
    }

    private static String meaningOf(String code) {
        int mode = Integer.parseInt(code);
        return List.of("single message", "accidental", "mobile", "broadcast").get(mode % 10)
                + List.of("", ", not by location", ", not by situation", ", by neither location nor situation")
                        .get(mode / 10);
    }
}
