package org.commshed.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;

/** Made-up ground with known shapes. */
public final class Profiles {
    private Profiles() {}

    /** Ground whose height is a function of distance, in equal steps. */
    public static Profile of(double lengthM, double stepM, DoubleUnaryOperator heightAt) {
        int steps = (int) Math.round(lengthM / stepM);
        double[] distances = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> lengthM * i / steps)
                .toArray();
        return Profile.bare(distances, Arrays.stream(distances).map(heightAt).toArray());
    }

    public static Profile flat(double lengthM) {
        return of(lengthM, 30, x -> 200);
    }

    /** Level ground at 0 m with one sample raised. */
    public static Profile spike(double lengthM, double atM, double heightM) {
        return of(lengthM, 50, x -> Math.abs(x - atM) < 1 ? heightM : 0);
    }

    /** Anything from a plain to mountains; some are unevenly spaced, and some have clutter and sea. */
    public static Profile random(Random random, int size) {
        double roughness = Math.pow(10, random.nextDouble(-3, -0.7));
        double step = random.nextDouble(10, 250);
        boolean uneven = random.nextInt(4) == 0;
        boolean cluttered = random.nextInt(4) == 0;
        boolean coastal = random.nextInt(4) == 0;
        double[] distances = new double[size];
        double[] grounds = new double[size];
        double[] clutter = new double[size];
        Zone[] zones = new Zone[size];
        grounds[0] = random.nextDouble(-50, 1500);
        zones[0] = Zone.INLAND;
        double slope = 0;
        for (int i = 1; i < size; i++) {
            double run = uneven ? step * random.nextDouble(0.1, 2) : step;
            slope = 0.9 * slope + 0.4 * roughness * random.nextGaussian();
            distances[i] = distances[i - 1] + run;
            grounds[i] = grounds[i - 1] + slope * run;
            clutter[i] = cluttered && random.nextInt(5) == 0 ? random.nextDouble(20) : 0;
            zones[i] = coastal && random.nextInt(20) == 0 ? Zone.values()[random.nextInt(3)] : zones[i - 1];
        }
        return new Profile(distances, grounds, clutter, zones);
    }

    /** The profile as far as a sample. */
    public static Profile upTo(Profile profile, int last) {
        return new Profile(
                IntStream.rangeClosed(0, last).mapToDouble(profile::distanceM).toArray(),
                IntStream.rangeClosed(0, last).mapToDouble(profile::groundAmslM).toArray(),
                IntStream.rangeClosed(0, last)
                        .mapToDouble(profile::clutterHeightM)
                        .toArray(),
                IntStream.rangeClosed(0, last).mapToObj(profile::zone).toArray(Zone[]::new));
    }

    /** Walks a cursor along a profile as a map would, calling back with each sample's number. */
    public static void walk(GeometryCursor cursor, Profile profile, IntConsumer atEachStep) {
        cursor.start(profile.groundAmslM(0), profile.clutterHeightM(0), profile.zone(0));
        for (int i = 1; i < profile.size(); i++) {
            cursor.advance(profile.distanceM(i), profile.groundAmslM(i), profile.clutterHeightM(i), profile.zone(i));
            atEachStep.accept(i);
        }
    }
}
