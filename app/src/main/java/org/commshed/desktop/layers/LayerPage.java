package org.commshed.desktop.layers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.CoverScheme;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Setter;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.HeightUnit;
import org.commshed.geodata.Layer;
import org.commshed.geodata.LayerOptions;
import org.commshed.geodata.Proposal;
import org.jspecify.annotations.Nullable;

/** The inspector's page for a layer: how its files are read, and what was found in them. */
final class LayerPage {
    private final Workbench bench;
    private final Session session;
    private final Command find;
    private final Form<Layer> form;
    private final Follower reader;
    private Optional<Proposal> found = Optional.empty();
    private Layer.@Nullable Source asked;

    /** What decides which fields there are. */
    private record Shape(Layer.Kind kind, List<Integer> codes, List<String> attributes, List<ClutterClass> classes) {}

    LayerPage(Workbench bench, LayerEdits edits, Command find, int index) {
        this.bench = bench;
        this.find = find;
        session = bench.session();
        reader = new Follower(session.tasks());
        form = new Form<>(
                session.look(),
                () -> edits.at(index).stream().toList(),
                (name, change) -> edits.change(index, name, change));
    }

    Inspector.Page page() {
        form.whenRefreshed(layers -> describe(layers.get(0)));
        form.note(
                "warning-note",
                layers -> session.ground().problemOf(layers.get(0)).orElse(""));
        form.text(
                "Name",
                "The layer's name in the list.",
                Layer::name,
                (layer, name) -> name.isBlank() ? layer : layer.withName(name.strip()));
        form.choice(
                "Kind",
                "What the files hold.",
                List.of(Layer.Kind.values()),
                Layer.Kind::label,
                Layer::kind,
                Layer::withKind);
        form.part(Layer::options, Layer::withOptions)
                .epsg(
                        "Assumed system",
                        "The EPSG code of the coordinate system of files that name none.",
                        options -> "the file's own",
                        LayerOptions::assumedEpsg,
                        LayerOptions::withAssumedEpsg);
        form.text(
                "Attribution",
                "The credit that the data's maker asks for. It is shown on the map and in exports.",
                () -> "",
                layer -> String.join(
                        " · ", session.ground().openedProperty().get().geodata().attribution(List.of(layer))),
                layer -> Objects.toString(layer.attribution(), ""),
                Layer::withAttribution);
        form.varying(
                layers -> shapeOf(layers.get(0)),
                (shape, stretch) -> addOptions(shape, stretch.part(Layer::options, Layer::withOptions)));
        form.section("Files");
        form.note("note", layers -> layers.get(0).path().toString());
        form.note(
                "note",
                layers -> found.map(proposal -> Stream.concat(
                                        Stream.of(proposal.description()), proposal.assumptions().stream())
                                .collect(Collectors.joining(".\n", "", ".")))
                        .orElse(""));
        form.buttons(bench.zoom().button("Zoom to the layer"), find.button("Change the file…"));
        return new Inspector.Page(() -> "Layer", form);
    }

    /** Looks into the files whenever the way to read them changes. Why that fails is shown by the ground. */
    private void describe(Layer layer) {
        if (!layer.source().equals(asked)) {
            asked = layer.source();
            reader.request(progress -> Optional.of(Proposal.of(layer)), this::show, failure -> show(Optional.empty()));
        }
    }

    private void show(Optional<Proposal> proposal) {
        found = proposal;
        form.refresh();
    }

    private Shape shapeOf(Layer layer) {
        SortedSet<Integer> codes =
                new TreeSet<>(layer.options().classIdsByCode().keySet());
        found.map(Proposal::values)
                .ifPresent(values -> codes.addAll(values.cellsByCode().keySet()));
        return new Shape(
                layer.kind(),
                List.copyOf(codes),
                found.map(Proposal::attributes).orElse(List.of()),
                session.project().clutter().classes());
    }

    private void addOptions(Shape shape, Form<LayerOptions> options) {
        switch (shape.kind()) {
            case TERRAIN -> {
                addUnit(options);
                optional(
                        options,
                        "Surface model",
                        "Whether the heights are those of trees and roofs. No clutter height is added to a surface model.",
                        List.of(true, false),
                        yes -> yes ? "Yes: trees and roofs" : "No: bare ground",
                        LayerOptions::surfaceModel,
                        LayerOptions::withSurfaceModel);
            }
            case BUILDING_HEIGHTS -> addUnit(options);
            case BUILDING_FOOTPRINTS -> {
                addUnit(options);
                optional(
                        options,
                        "Height attribute",
                        "The attribute that holds each building's height.",
                        shape.attributes(),
                        name -> name,
                        LayerOptions::heightAttribute,
                        LayerOptions::withHeightAttribute);
            }
            case CLUTTER -> addCodes(shape, options);
            case VECTOR, ORTHO_PHOTO, POPULATION -> {}
        }
    }

    private static void addUnit(Form<LayerOptions> options) {
        optional(
                options,
                "Unit of heights",
                "The unit in which the files store heights.",
                List.of(HeightUnit.values()),
                unit -> unit == HeightUnit.US_SURVEY_FEET ? "US survey feet" : Choosers.label(unit),
                LayerOptions::heightUnit,
                LayerOptions::withHeightUnit);
    }

    private void addCodes(Shape shape, Form<LayerOptions> options) {
        optional(
                options,
                "Scheme",
                "What the raster's codes mean.",
                List.of(CoverScheme.values()),
                CoverScheme::label,
                LayerOptions::scheme,
                LayerOptions::withScheme);
        if (!shape.codes().isEmpty()) {
            options.section("Classes of the codes");
        }
        List<Optional<ClutterClass>> choices = withNone(shape.classes());
        for (int code : shape.codes()) {
            options.choice(
                    "Code " + code,
                    "The class that this code is read as.",
                    choices,
                    type -> type.map(ClutterClass::name).orElse("As the scheme says"),
                    now -> withDetectedScheme(now)
                            .classOfCode(code, session.project().clutter()),
                    (now, type) -> {
                        Map<Integer, Integer> own = new HashMap<>(now.classIdsByCode());
                        own.compute(
                                code, (key, old) -> type.map(ClutterClass::id).orElse(null));
                        return withDetectedScheme(now).withClassIdsByCode(own);
                    });
        }
    }

    /** A table of one's own turns detection off, so the scheme that was detected is kept for the other codes. */
    private LayerOptions withDetectedScheme(LayerOptions options) {
        return options.scheme() != null || !options.classIdsByCode().isEmpty()
                ? options
                : options.withScheme(
                        found.map(proposal -> proposal.layer().options().scheme())
                                .orElse(null));
    }

    private static <V> void optional(
            Form<LayerOptions> form,
            String label,
            String tip,
            List<V> values,
            Function<V, String> name,
            Function<LayerOptions, @Nullable V> get,
            Setter<LayerOptions, V> setter) {
        form.choice(
                label,
                tip,
                withNone(values),
                value -> value.map(name).orElse("Automatic"),
                options -> Optional.ofNullable(get.apply(options)),
                (options, value) -> setter.set(options, value.orElse(null)));
    }

    private static <V> List<Optional<V>> withNone(List<V> values) {
        return Stream.concat(Stream.of(Optional.<V>empty()), values.stream().map(Optional::of))
                .toList();
    }
}
