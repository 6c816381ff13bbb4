package org.commshed.cli;

import java.util.function.Supplier;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.quantity.Measure;
import picocli.CommandLine;

/** Converters for options that take a unit or a position. */
final class Units {
    private Units() {}

    private static <T> T reading(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    /** Reads a number of one measure. */
    private abstract static class Measured implements CommandLine.ITypeConverter<Double> {
        private final Measure measure;

        Measured(Measure measure) {
            this.measure = measure;
        }

        @Override
        public Double convert(String text) {
            return reading(() -> measure.parse("it", text));
        }
    }

    static final class Frequency extends Measured {
        Frequency() {
            super(Measure.FREQUENCY_MHZ);
        }
    }

    static final class Distance extends Measured {
        Distance() {
            super(Measure.DISTANCE_KM);
        }
    }

    static final class Length extends Measured {
        Length() {
            super(Measure.LENGTH_M);
        }
    }

    static final class Power extends Measured {
        Power() {
            super(Measure.POWER_DBM);
        }
    }

    static final class Gain extends Measured {
        Gain() {
            super(Measure.GAIN_DBI);
        }
    }

    static final class Decibels extends Measured {
        Decibels() {
            super(Measure.DECIBELS);
        }
    }

    static final class Angle extends Measured {
        Angle() {
            super(Measure.DEGREES);
        }
    }

    static final class Ratio extends Measured {
        Ratio() {
            super(Measure.RATIO);
        }
    }

    static final class Position implements CommandLine.ITypeConverter<LatLon> {
        @Override
        public LatLon convert(String text) {
            return reading(() -> CoordinateFormat.DECIMAL_DEGREES.parse(text));
        }
    }
}
