package org.commshed.atmosphere;

import org.commshed.model.Numbers;

/**
 * The weather statistics of a link's region. ITU's maps of them may not be redistributed, so they are inputs; {@link
 * ClimatePreset} has rough starting values.
 *
 * @param rainRateMmPerH the one-minute rain rate exceeded for 0.01 % of the year (mapped in ITU-R P.837)
 * @param geoclimaticFactor K of ITU-R P.530-18, itself and not its logarithm; the K of earlier revisions differs
 * @param dn75 the rise in refractivity over the lowest 75 m that P.530-18 calls dN75, in N-units
 * @param pressureHpa the barometric pressure at the height of the path, water vapour included
 */
public record Climate(
        double rainRateMmPerH,
        double geoclimaticFactor,
        double dn75,
        double temperatureC,
        double pressureHpa,
        double waterVapourGramsPerM3) {
    public Climate {
        Numbers.requireWithin("Rain rate", rainRateMmPerH, 0, 300, "mm/h");
        Numbers.requireWithin("Geoclimatic factor", geoclimaticFactor, 1e-10, 0.1, "");
        Numbers.requireWithin("dN75", dn75, 0, 200, "N-units");
        Numbers.requireWithin("Temperature", temperatureC, -90, 60, "°C");
        Numbers.requireWithin("Pressure", pressureHpa, 100, 1200, "hPa");
        Numbers.requireWithin("Water vapour", waterVapourGramsPerM3, 0, 50, "g/m³");
    }

    /** The specific attenuation of this climate's clear air. */
    public double gasDbPerKm(double frequencyMhz) {
        double dryHpa = pressureHpa - GasAbsorption.vapourPressureHpa(waterVapourGramsPerM3, temperatureC);
        return GasAbsorption.dbPerKm(frequencyMhz, dryHpa, temperatureC, waterVapourGramsPerM3);
    }

    public Climate withRainRateMmPerH(double value) {
        return new Climate(value, geoclimaticFactor, dn75, temperatureC, pressureHpa, waterVapourGramsPerM3);
    }

    public Climate withGeoclimaticFactor(double value) {
        return new Climate(rainRateMmPerH, value, dn75, temperatureC, pressureHpa, waterVapourGramsPerM3);
    }

    public Climate withDn75(double value) {
        return new Climate(rainRateMmPerH, geoclimaticFactor, value, temperatureC, pressureHpa, waterVapourGramsPerM3);
    }

    public Climate withTemperatureC(double value) {
        return new Climate(rainRateMmPerH, geoclimaticFactor, dn75, value, pressureHpa, waterVapourGramsPerM3);
    }

    public Climate withPressureHpa(double value) {
        return new Climate(rainRateMmPerH, geoclimaticFactor, dn75, temperatureC, value, waterVapourGramsPerM3);
    }

    public Climate withWaterVapourGramsPerM3(double value) {
        return new Climate(rainRateMmPerH, geoclimaticFactor, dn75, temperatureC, pressureHpa, value);
    }
}
