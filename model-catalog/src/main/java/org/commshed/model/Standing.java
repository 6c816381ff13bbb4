package org.commshed.model;

/** How far a model is trusted inside its range, best first. The ranking is our own. */
public enum Standing {
    /** It describes a narrow case in detail: the first choice inside its range, but not one to stretch. */
    SPECIFIC,
    /** Long checked against measurements: also the first choice when every model must be stretched. */
    ESTABLISHED,
    /** Sound over a wide range. */
    GENERAL,
    /** A coarse fit, an extrapolation, or a fit to one site. */
    ROUGH,
    /** An ideal case, or a form that must be tuned first: recommended only when nothing else comes near. */
    REFERENCE
}
