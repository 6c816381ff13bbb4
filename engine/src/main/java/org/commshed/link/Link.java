package org.commshed.link;

import java.util.List;
import java.util.Optional;
import org.commshed.atmosphere.Climate;
import org.commshed.atmosphere.ClimatePreset;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * A point-to-point path and its radios. Start from {@link #between}.
 *
 * @param id a number that no other link of the project has
 * @param clearanceRule the share of the first Fresnel zone's radius that must be clear
 * @param secondK another refraction for which clearance is checked too
 * @param nearestSampling whether terrain is read at its nearest samples and not interpolated (TSB-88 §5.3.1)
 * @param climate for gas absorption and outage; null leaves them out, as maps do
 */
public record Link(
        int id,
        String name,
        LinkEnd from,
        LinkEnd to,
        double frequencyMhz,
        double bandwidthMhz,
        Propagation propagation,
        double clearanceRule,
        double secondK,
        boolean nearestSampling,
        List<SurveyedObstacle> obstacles,
        @Nullable Climate climate) {
    public Link {
        if (name.isBlank()) {
            throw new InvalidInputException("A link needs a name");
        }
        Quantity.FREQUENCY.require(frequencyMhz);
        Numbers.requireWithin("Bandwidth", bandwidthMhz, 0.0001, 10_000, "MHz");
        Numbers.requireWithin("The clearance rule", 100 * clearanceRule, 0, 200, "%");
        Radio.requireKFactor(secondK);
        obstacles = List.copyOf(obstacles);
    }

    /** A link at 5.8 GHz in a temperate climate, by free space and delta-Bullington, that must clear 60 % of the zone. */
    public static Link between(int id, String name, LinkEnd from, LinkEnd to) {
        return new Link(
                id,
                name,
                from,
                to,
                5800,
                20,
                Propagation.of("free-space"),
                0.6,
                2.0 / 3,
                false,
                List.of(),
                ClimatePreset.TEMPERATE.climate());
    }

    /** The link from a cell to a project's receiver at a place, which explains the map's level there. */
    public static Link fromCell(Site site, Cell cell, Propagation propagation, Receiver receiver, LatLon place) {
        LinkEnd mast = new LinkEnd(
                site.position(),
                site.id(),
                cell.id(),
                cell.heightM(),
                cell.powerDbm(),
                cell.feederLossDb(),
                0,
                receiver.sensitivityDbm(),
                receiver.noiseFigureDb());
        LinkEnd terminal = new LinkEnd(
                place,
                null,
                null,
                receiver.heightM(),
                receiver.powerDbm(),
                // The body and any building stand where a feeder would.
                receiver.gainDbi() - receiver.netGainDb(cell.frequencyMhz()),
                receiver.gainDbi(),
                receiver.sensitivityDbm(),
                receiver.noiseFigureDb());
        return between(0, cell.name() + " to a receiver", mast, terminal)
                .withFrequencyMhz(cell.frequencyMhz())
                .withBandwidthMhz(cell.bandwidthMhz())
                .withPropagation(propagation)
                .withClimate(null);
    }

    /** The link with each end where its site now is. An end whose site or cell has gone keeps its own values. */
    public Link following(Network network) {
        return withFrom(following(from, network)).withTo(following(to, network));
    }

    public Link withId(int value) {
        return new Link(
                value,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withName(String value) {
        return new Link(
                id,
                value,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withFrom(LinkEnd value) {
        return new Link(
                id,
                name,
                value,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withTo(LinkEnd value) {
        return new Link(
                id,
                name,
                from,
                value,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withFrequencyMhz(double value) {
        return new Link(
                id,
                name,
                from,
                to,
                value,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withBandwidthMhz(double value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                value,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withPropagation(Propagation value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                value,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withClearanceRule(double value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                value,
                secondK,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withSecondK(double value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                value,
                nearestSampling,
                obstacles,
                climate);
    }

    public Link withNearestSampling(boolean value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                value,
                obstacles,
                climate);
    }

    public Link withObstacles(List<SurveyedObstacle> value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                value,
                climate);
    }

    public Link withClimate(@Nullable Climate value) {
        return new Link(
                id,
                name,
                from,
                to,
                frequencyMhz,
                bandwidthMhz,
                propagation,
                clearanceRule,
                secondK,
                nearestSampling,
                obstacles,
                value);
    }

    private static LinkEnd following(LinkEnd end, Network network) {
        Optional<Site> site = Optional.ofNullable(end.siteId()).flatMap(network::site);
        return site.isEmpty()
                ? end.movedTo(end.position(), null)
                : end.movedTo(site.get().position(), end.siteId());
    }
}
