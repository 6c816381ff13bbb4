package org.commshed.geodata;

import java.nio.file.Path;
import java.util.Objects;
import org.commshed.model.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of geodata that a project uses. Its name, visibility, opacity and attribution change only how it is shown:
 * a hidden layer still counts. Components that are null, as in a file that lacks them, get their defaults.
 *
 * @param opacity from 0 to 1
 * @param attribution the credit that its maker asks for, if it is not one that the program knows
 */
public record Layer(
        Kind kind,
        String name,
        Path path,
        @Nullable Boolean visible,
        @Nullable Double opacity,
        @Nullable String attribution,
        @Nullable LayerOptions options) {
    /** What a layer holds. */
    public enum Kind {
        TERRAIN("Terrain", 1),
        CLUTTER("Clutter", 0.55),
        BUILDING_HEIGHTS("Building heights", 0.9),
        BUILDING_FOOTPRINTS("Building footprints", 0.9),
        VECTOR("Vector overlay", 1),
        ORTHO_PHOTO("Ortho-photo", 1),
        POPULATION("Population", 0.7);

        private final String label;
        private final double opacity;

        Kind(String label, double opacity) {
            this.label = label;
            this.opacity = opacity;
        }

        public String label() {
            return label;
        }

        /** Whether layers of this kind change the path loss. */
        public boolean affectsLoss() {
            return this == TERRAIN || this == CLUTTER || this == BUILDING_HEIGHTS || this == BUILDING_FOOTPRINTS;
        }
    }

    /** All that decides what is read from a layer. */
    public record Source(Kind kind, Path path, LayerOptions options) {}

    public Layer {
        path = path.toAbsolutePath().normalize();
        visible = Objects.requireNonNullElse(visible, true);
        opacity = Numbers.requireWithin("Opacity", Objects.requireNonNullElse(opacity, kind.opacity), 0, 1, "");
        attribution = attribution == null || attribution.isBlank() ? null : attribution.strip();
        options = Objects.requireNonNullElse(options, LayerOptions.AUTOMATIC);
    }

    /** A layer with the defaults of its kind. */
    public Layer(Kind kind, String name, Path path) {
        this(kind, name, path, null, null, null, null);
    }

    /** A layer named after its file. */
    public static Layer of(Kind kind, Path path) {
        return new Layer(kind, String.valueOf(path.toAbsolutePath().normalize().getFileName()), path);
    }

    @Override
    public Boolean visible() {
        return Objects.requireNonNull(visible);
    }

    @Override
    public Double opacity() {
        return Objects.requireNonNull(opacity);
    }

    @Override
    public LayerOptions options() {
        return Objects.requireNonNull(options);
    }

    public Source source() {
        return new Source(kind, path, options());
    }

    /** The layer as another kind, with that kind's opacity. */
    public Layer withKind(Kind value) {
        return new Layer(value, name, path, visible, null, attribution, options);
    }

    public Layer withName(String value) {
        return new Layer(kind, value, path, visible, opacity, attribution, options);
    }

    public Layer withPath(Path value) {
        return new Layer(kind, name, value, visible, opacity, attribution, options);
    }

    public Layer withVisible(boolean value) {
        return new Layer(kind, name, path, value, opacity, attribution, options);
    }

    public Layer withOpacity(double value) {
        return new Layer(kind, name, path, visible, value, attribution, options);
    }

    public Layer withAttribution(@Nullable String value) {
        return new Layer(kind, name, path, visible, opacity, value, options);
    }

    public Layer withOptions(LayerOptions value) {
        return new Layer(kind, name, path, visible, opacity, attribution, value);
    }
}
