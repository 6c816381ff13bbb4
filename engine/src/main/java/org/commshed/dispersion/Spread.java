package org.commshed.dispersion;

/** The moments of power against delay. */
final class Spread {
    private double power;
    private double first;
    private double second;

    void add(double delayUs, double milliwatts) {
        power += milliwatts;
        first += milliwatts * delayUs;
        second += milliwatts * delayUs * delayUs;
    }

    double rmsUs() {
        double mean = first / power;
        return Math.sqrt(Math.max(0, second / power - mean * mean));
    }
}
