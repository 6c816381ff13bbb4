package org.commshed.criteria;

import org.jspecify.annotations.Nullable;

/**
 * The settings of all studies.
 *
 * @param coupling how a channel leaks into its neighbours; null takes spectra as flat, with the receiver's rejection
 */
public record Studies(
        ReliabilityCriteria reliability,
        EchoCriteria echoes,
        AcceptanceCriteria acceptance,
        @Nullable Coupling coupling) {
    public static final Studies DEFAULT =
            new Studies(ReliabilityCriteria.DEFAULT, EchoCriteria.DEFAULT, AcceptanceCriteria.DEFAULT, null);

    public Studies withReliability(ReliabilityCriteria value) {
        return new Studies(value, echoes, acceptance, coupling);
    }

    public Studies withEchoes(EchoCriteria value) {
        return new Studies(reliability, value, acceptance, coupling);
    }

    public Studies withAcceptance(AcceptanceCriteria value) {
        return new Studies(reliability, echoes, value, coupling);
    }

    public Studies withCoupling(@Nullable Coupling value) {
        return new Studies(reliability, echoes, acceptance, value);
    }
}
