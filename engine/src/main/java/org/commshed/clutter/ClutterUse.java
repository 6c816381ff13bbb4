package org.commshed.clutter;

/** The one way in which the clutter around a receiver enters a prediction. */
public enum ClutterUse {
    AUTOMATIC(
            "Automatic",
            "As the environment for models that have one, not at all for others that include clutter, and as heights for the rest."),
    ENVIRONMENT("Environment", "The receiver's class sets the model's environment."),
    CLASS_LOSS("Class loss", "The loss of the receiver's class is added to the model's loss for open ground."),
    HEIGHTS("Heights", "The heights of the classes stand on the profile, under the model for open ground."),
    NONE("None", "Land cover only tells sea from land.");

    private final String label;
    private final String summary;

    ClutterUse(String label, String summary) {
        this.label = label;
        this.summary = summary;
    }

    public String label() {
        return label;
    }

    public String summary() {
        return summary;
    }
}
