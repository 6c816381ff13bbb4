package org.commshed.link;

import java.util.Objects;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One end of a link. Its antenna is aligned on the other end, unless it is a cell's.
 *
 * @param siteId the site that it stands at and moves with, if any
 * @param cellId the cell whose antenna, height, power and feeder it uses in place of its own, if any
 */
public record LinkEnd(
        LatLon position,
        @Nullable Integer siteId,
        @Nullable Integer cellId,
        double heightM,
        double powerDbm,
        double feederLossDb,
        double gainDbi,
        double sensitivityDbm,
        double noiseFigureDb) {
    public LinkEnd {
        Quantity.RX_HEIGHT.require(heightM);
        Numbers.requireWithin("Power", powerDbm, -60, 100, "dBm");
        Numbers.requireWithin("Feeder loss", feederLossDb, 0, 100, "dB");
        Numbers.requireWithin("Gain", gainDbi, -40, 70, "dBi");
        Numbers.requireWithin("Sensitivity", sensitivityDbm, -180, 0, "dBm");
        Numbers.requireWithin("Noise figure", noiseFigureDb, 0, 40, "dB");
    }

    /** A 60 cm dish for 5.8 GHz on a 20 m mast; the figures are our own. */
    public static LinkEnd at(LatLon position) {
        return new LinkEnd(position, null, null, 20, 23, 1, 29, -80, 6);
    }

    /** The end at another place, and at a site if one is given. */
    public LinkEnd movedTo(LatLon value, @Nullable Integer site) {
        return new LinkEnd(
                value,
                site,
                Objects.equals(site, siteId) ? cellId : null,
                heightM,
                powerDbm,
                feederLossDb,
                gainDbi,
                sensitivityDbm,
                noiseFigureDb);
    }

    public LinkEnd withCellId(@Nullable Integer value) {
        return new LinkEnd(
                position, siteId, value, heightM, powerDbm, feederLossDb, gainDbi, sensitivityDbm, noiseFigureDb);
    }

    public LinkEnd withHeightM(double value) {
        return new LinkEnd(
                position, siteId, cellId, value, powerDbm, feederLossDb, gainDbi, sensitivityDbm, noiseFigureDb);
    }

    public LinkEnd withPowerDbm(double value) {
        return new LinkEnd(
                position, siteId, cellId, heightM, value, feederLossDb, gainDbi, sensitivityDbm, noiseFigureDb);
    }

    public LinkEnd withFeederLossDb(double value) {
        return new LinkEnd(position, siteId, cellId, heightM, powerDbm, value, gainDbi, sensitivityDbm, noiseFigureDb);
    }

    public LinkEnd withGainDbi(double value) {
        return new LinkEnd(
                position, siteId, cellId, heightM, powerDbm, feederLossDb, value, sensitivityDbm, noiseFigureDb);
    }

    public LinkEnd withSensitivityDbm(double value) {
        return new LinkEnd(position, siteId, cellId, heightM, powerDbm, feederLossDb, gainDbi, value, noiseFigureDb);
    }

    public LinkEnd withNoiseFigureDb(double value) {
        return new LinkEnd(position, siteId, cellId, heightM, powerDbm, feederLossDb, gainDbi, sensitivityDbm, value);
    }
}
