package org.commshed.network;

import java.util.List;
import org.commshed.antenna.Antenna;

/** Starting points for common systems. The figures are typical ones of our own choosing, and no standard's. */
public final class Presets {
    private static final Receiver SMARTPHONE = terminal("Smartphone", new Receiver(1.5, 0, -94, 7), 3, 23, 33);
    private static final Receiver GSM_PHONE = terminal("GSM phone", new Receiver(1.5, 0, -102, 9), 3, 33, 18);
    private static final Receiver PORTABLE = terminal("Portable radio", new Receiver(1.5, 0, -110, 8), 8, 36, 60);
    private static final Receiver TETRA_PORTABLE =
            terminal("TETRA portable", new Receiver(1.5, 0, -103, 8), 8, 32.5, 45);
    private static final Receiver LORA_NODE = terminal("LoRa node", new Receiver(1.5, 2, -130, 6), 0, 14, 60);
    private static final Receiver ROOFTOP = terminal("Fixed wireless terminal", new Receiver(6, 23, -75, 6), 0, 13, 25);
    private static final Receiver FM_RADIO = terminal("FM rooftop aerial", new Receiver(10, 2.15, -61, 8), 0, 0, 38);

    public static final List<Receiver> RECEIVERS = List.of(
            Receiver.HANDSET,
            SMARTPHONE,
            SMARTPHONE.withName("Smartphone indoors").withIndoor(Indoor.OUTDOORS.withKind(Indoor.Kind.TRADITIONAL)),
            SMARTPHONE.withName("Smartphone in a car").withIndoor(Indoor.fixed(8)),
            GSM_PHONE,
            PORTABLE,
            terminal("Vehicle radio", new Receiver(2, 2.15, -110, 8), 0, 44, 60),
            TETRA_PORTABLE,
            LORA_NODE,
            ROOFTOP,
            FM_RADIO);

    private static final Antenna STICK = Antenna.OMNI.withGainDbi(5).withBeamwidthsDeg(65, 36);

    public static final List<Template> TEMPLATES = List.of(
            sectors("LTE 800", cell(Technology.LTE, 806, 10, 46, -104).electricalTiltDeg(4), 3, SMARTPHONE),
            sectors("LTE 1800", cell(Technology.LTE, 1842.5, 20, 46, -104).electricalTiltDeg(4), 3, SMARTPHONE),
            sectors(
                    "5G NR 3500",
                    cell(Technology.NR, 3500, 100, 50, -104).feederLossDb(0).electricalTiltDeg(6),
                    3,
                    SMARTPHONE),
            sectors("GSM 900", cell(Technology.GSM, 947.4, 0.2, 43, -108).electricalTiltDeg(2), 3, GSM_PHONE),
            omni("P25", cell(Technology.P25, 855, 0.0125, 50, -116).heightM(45), Antenna.OMNI, PORTABLE),
            omni("TETRA", cell(Technology.TETRA, 392, 0.025, 44, -106).heightM(40), Antenna.OMNI, TETRA_PORTABLE),
            omni("DMR", cell(Technology.DMR, 450, 0.0125, 46, -116), Antenna.OMNI, PORTABLE),
            omni(
                    "LoRaWAN 868",
                    cell(Technology.LORA, 868.1, 0.125, 12, -137)
                            .feederLossDb(1)
                            .heightM(15),
                    STICK,
                    LORA_NODE),
            omni(
                    "Meshtastic 915",
                    cell(Technology.LORA, 906.875, 0.25, 22, -130)
                            .feederLossDb(1)
                            .heightM(10),
                    STICK,
                    LORA_NODE.withPowerDbm(22)),
            sectors(
                    "Wi-Fi fixed access 5 GHz",
                    cell(Technology.WIFI, 5745, 20, 20, -75)
                            .feederLossDb(0)
                            .heightM(20)
                            .antenna(Antenna.SECTOR.withGainDbi(16).withBeamwidthsDeg(90, 7)),
                    4,
                    ROOFTOP),
            omni(
                    "FM broadcast",
                    cell(Technology.FM, 98, 0.2, 60, -104).feederLossDb(1).heightM(60),
                    STICK,
                    FM_RADIO));

    private Presets() {}

    private static Receiver terminal(
            String name, Receiver base, double bodyLossDb, double powerDbm, double rejectionDb) {
        return base.withName(name)
                .withBodyLossDb(bodyLossDb)
                .withPowerDbm(powerDbm)
                .withAdjacentRejectionDb(rejectionDb);
    }

    private static Cell.Builder cell(
            Technology technology, double frequencyMhz, double bandwidthMhz, double powerDbm, double uplinkDbm) {
        return Cell.builder(1, technology.label())
                .technology(technology)
                .frequencyMhz(frequencyMhz)
                .bandwidthMhz(bandwidthMhz)
                .powerDbm(powerDbm)
                .uplink(new Uplink(0, uplinkDbm));
    }

    private static Template sectors(String name, Cell.Builder cell, int count, Receiver receiver) {
        return Template.of(name, cell.build(), count).withReceiver(receiver);
    }

    private static Template omni(String name, Cell.Builder cell, Antenna antenna, Receiver receiver) {
        return sectors(name, cell.antenna(antenna), 1, receiver);
    }
}
