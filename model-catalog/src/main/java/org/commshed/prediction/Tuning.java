package org.commshed.prediction;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Term;
import org.commshed.model.Trace;

/**
 * What measurements add to the loss of a model. The terms are the same for every model.
 *
 * @param name the name of the tuned model that it is part of
 * @param slopeDb per decade of distance from 1 km
 * @param txHeightDb per decade of the transmitter's effective height from 30 m
 * @param rxHeightDb per decade of the receiver's height from 1.5 m
 * @param diffractionWeight the factor on the diffraction loss or, for a model with its own, on all of its loss beyond free space
 * @param clutterDb by the id of the receiver's clutter class; whoever knows the class adds it
 */
public record Tuning(
        String name,
        double offsetDb,
        double slopeDb,
        double txHeightDb,
        double rxHeightDb,
        double diffractionWeight,
        Map<Integer, Double> clutterDb) {
    public static final Term OFFSET = new Term("tuned_offset_db", "Tuned offset");
    public static final Term SLOPE = new Term("tuned_slope_db", "Tuned slope");
    public static final Term TX_HEIGHT = new Term("tuned_tx_height_db", "Tuned for transmitter height");
    public static final Term RX_HEIGHT = new Term("tuned_rx_height_db", "Tuned for receiver height");
    public static final Term DIFFRACTION = new Term("tuned_diffraction_db", "Tuned diffraction");

    public static final Term CLUTTER = new Term("tuned_clutter_db", "Tuned for the clutter class");

    public Tuning {
        if (name.isBlank()) {
            throw new InvalidInputException("A tuned model needs a name");
        }
        for (double value : new double[] {offsetDb, slopeDb, txHeightDb, rxHeightDb, diffractionWeight}) {
            Numbers.requireWithin("A tuned coefficient", value, -1000, 1000, "");
        }
        clutterDb.values().forEach(db -> Numbers.requireWithin("A tuned clutter loss", db, -1000, 1000, "dB"));
        clutterDb = Collections.unmodifiableMap(new TreeMap<>(clutterDb));
    }

    public Tuning withName(String value) {
        return new Tuning(value, offsetDb, slopeDb, txHeightDb, rxHeightDb, diffractionWeight, clutterDb);
    }

    double lossDb(double distanceM, double txHeightM, double rxHeightM, double diffractionDb, Trace trace) {
        double lossDb = trace.term(OFFSET, offsetDb);
        if (slopeDb != 0) {
            lossDb += trace.term(SLOPE, slopeDb * Math.log10(distanceM / 1000));
        }
        if (txHeightDb != 0) {
            lossDb += trace.term(TX_HEIGHT, txHeightDb * Math.log10(txHeightM / 30));
        }
        if (rxHeightDb != 0) {
            lossDb += trace.term(
                    RX_HEIGHT, rxHeightDb * Math.log10(Math.max(Allowance.LOWEST_RECEIVER_M, rxHeightM) / 1.5));
        }
        if (diffractionWeight != 1) {
            lossDb += trace.term(DIFFRACTION, (diffractionWeight - 1) * diffractionDb);
        }
        return lossDb;
    }
}
