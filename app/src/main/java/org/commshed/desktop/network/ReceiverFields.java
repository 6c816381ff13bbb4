package org.commshed.desktop.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.session.Session;
import org.commshed.network.Indoor;
import org.commshed.network.Receiver;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;

/** The fields of the project's receiver, and the profiles that fill them. */
final class ReceiverFields {
    private ReceiverFields() {}

    static void add(Form<Project> project, Session session) {
        project.section("Receiver");
        Form<Receiver> form = project.part(Project::receiver, Project::withReceiver);
        form.varying(
                all -> profiles(session.project()),
                (profiles, stretch) -> stretch.choice(
                        "Profile",
                        "A kind of terminal. Network ▸ Save the receiver as a profile keeps your own.",
                        profiles,
                        profile -> profile.name()
                                + (session.project().plan().allReceivers().contains(profile) ? "" : " (changed)"),
                        receiver -> receiver,
                        (receiver, chosen) -> chosen));
        form.number("Height", "Above the ground.", Measure.LENGTH_M, Receiver::heightM, Receiver::withHeightM);
        form.number(
                "Sensitivity",
                "The least level that counts as covered.",
                Measure.POWER_DBM,
                Receiver::sensitivityDbm,
                Receiver::withSensitivityDbm);
        form.number(
                "Antenna gain", "Added to every level.", Measure.GAIN_DBI, Receiver::gainDbi, Receiver::withGainDbi);
        form.folded("Losses, noise and uplink", ReceiverFields::addDetails);
    }

    private static void addDetails(Form<Receiver> form) {
        form.number(
                "Body loss",
                "Taken from every level.",
                Measure.DECIBELS,
                Receiver::bodyLossDb,
                Receiver::withBodyLossDb);
        Form<Indoor> indoor = form.part(Receiver::indoor, Receiver::withIndoor);
        indoor.choice(
                "Indoors",
                "Where the loss of being inside comes from.",
                List.of(Indoor.Kind.values()),
                Indoor.Kind::label,
                Indoor::kind,
                Indoor::withKind);
        indoor.when(
                now -> now.kind() == Indoor.Kind.FIXED,
                fixed -> fixed.number(
                        "Indoor loss",
                        "Taken from every level.",
                        Measure.DECIBELS,
                        Indoor::lossDb,
                        (now, db) -> Indoor.fixed(db)));
        form.number(
                "Noise figure",
                "Raises the noise floor in SINR.",
                Measure.DECIBELS,
                Receiver::noiseFigureDb,
                Receiver::withNoiseFigureDb);
        form.number(
                "Adjacent rejection",
                "How much weaker a cell on the next channel is than it would be on the same one.",
                Measure.DECIBELS,
                Receiver::adjacentRejectionDb,
                Receiver::withAdjacentRejectionDb);
        form.number(
                "Uplink power",
                "What the terminal transmits.",
                Measure.POWER_DBM,
                Receiver::powerDbm,
                Receiver::withPowerDbm);
    }

    private static List<Receiver> profiles(Project project) {
        return Stream.concat(Stream.of(project.receiver()), project.plan().allReceivers().stream())
                .distinct()
                .sorted(Comparator.comparing(Receiver::name))
                .toList();
    }
}
