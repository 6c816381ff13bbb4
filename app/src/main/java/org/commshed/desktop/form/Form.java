package org.commshed.desktop.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.commshed.desktop.session.Look;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Labelled fields over one or many immutable subjects. A field shows the value that the subjects share, or that they
 * differ; committing it changes them all in one edit. Call {@link #refresh} when the subjects change.
 */
public final class Form<T> {
    private static final String MIXED = "mixed";

    private final Look look;
    private final Supplier<List<T>> subjects;
    private final BiConsumer<String, UnaryOperator<T>> edit;
    private final VBox box;
    private final List<Runnable> refreshers;
    private boolean asTyped;

    /**
     * Makes an empty form.
     *
     * @param edit applies a named change to every subject
     */
    public Form(Look look, Supplier<List<T>> subjects, BiConsumer<String, UnaryOperator<T>> edit) {
        this(look, subjects, edit, new VBox(), new ArrayList<>());
        box.getStyleClass().add("form");
    }

    private Form(
            Look look,
            Supplier<List<T>> subjects,
            BiConsumer<String, UnaryOperator<T>> edit,
            VBox box,
            List<Runnable> refreshers) {
        this.look = look;
        this.subjects = subjects;
        this.edit = edit;
        this.box = box;
        this.refreshers = refreshers;
    }

    /** A form over the value of a property, which it follows by itself. */
    public static <T> Form<T> over(Look look, ObjectProperty<T> value) {
        Form<T> form =
                new Form<>(look, () -> List.of(value.get()), (name, change) -> value.set(change.apply(value.get())));
        value.addListener((property, before, after) -> form.refresh());
        return form;
    }

    /** Makes the fields that are added from now on commit at every keystroke. */
    public Form<T> asTyped() {
        asTyped = true;
        return this;
    }

    public VBox node() {
        refresh();
        return box;
    }

    public void refresh() {
        if (!subjects.get().isEmpty()) {
            refreshers.forEach(Runnable::run);
        }
    }

    /** A view of this form whose fields edit one part of each subject. */
    public <P> Form<P> part(Function<T, P> get, BiFunction<T, P, T> set) {
        return linked(
                () -> subjects.get().stream().map(get).toList(),
                (name, change) -> edit.accept(name, subject -> set.apply(subject, change.apply(get.apply(subject)))));
    }

    /** A view of this form whose fields edit other subjects. */
    public <P> Form<P> linked(Supplier<List<P>> others, BiConsumer<String, UnaryOperator<P>> editOthers) {
        Form<P> view = new Form<>(look, others, editOthers, box, refreshers);
        view.asTyped = asTyped;
        return view;
    }

    /** Adds a stretch of the form that is built anew whenever its key, taken from the subjects, changes. */
    public <K> void varying(Function<List<T>, K> key, BiConsumer<K, Form<T>> build) {
        VBox holder = new VBox();
        holder.managedProperty().bind(Bindings.isNotEmpty(holder.getChildren()));
        box.getChildren().add(holder);
        AtomicReference<@Nullable K> built = new AtomicReference<>();
        List<Runnable> inner = new ArrayList<>();
        whenRefreshed(all -> {
            K now = key.apply(all);
            if (!now.equals(built.getAndSet(now))) {
                inner.clear();
                holder.getChildren().clear();
                Form<T> stretch = new Form<>(look, subjects, edit, holder, inner);
                stretch.asTyped = asTyped;
                build.accept(now, stretch);
            }
            List.copyOf(inner).forEach(Runnable::run);
        });
        holder.getStyleClass().add("form-stretch");
    }

    /** Adds a stretch that is there only while every subject passes a test. */
    public void when(Predicate<T> test, Consumer<Form<T>> build) {
        varying(all -> all.stream().allMatch(test), (holds, stretch) -> {
            if (holds) {
                build.accept(stretch);
            }
        });
    }

    /** Adds a stretch that is folded away under a title until it is opened. */
    public void folded(String title, Consumer<Form<T>> build) {
        VBox holder = new VBox();
        holder.getStyleClass().add("form-stretch");
        ToggleButton opener = new ToggleButton(title);
        opener.getStyleClass().setAll("fold");
        opener.setTooltip(Notes.tooltip("Show or hide these fields"));
        FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
        arrow.rotateProperty()
                .bind(Bindings.when(opener.selectedProperty()).then(90).otherwise(0));
        opener.setGraphic(arrow);
        holder.visibleProperty().bind(opener.selectedProperty());
        holder.managedProperty().bind(opener.selectedProperty());
        box.getChildren().addAll(opener, holder);
        Form<T> stretch = new Form<>(look, subjects, edit, holder, refreshers);
        stretch.asTyped = asTyped;
        build.accept(stretch);
    }

    public void section(String title) {
        add(Notes.of("section-title", title));
    }

    public void add(Node node) {
        box.getChildren().add(node);
    }

    /** Adds a row of buttons. */
    public void buttons(Node... buttons) {
        add(new FlowPane(6, 6, buttons));
    }

    /** Runs an action with the subjects at every refresh. */
    public void whenRefreshed(Consumer<List<T>> action) {
        refreshers.add(() -> {
            List<T> all = subjects.get();
            if (!all.isEmpty()) {
                action.accept(all);
            }
        });
    }

    /** Adds sentences worked out from the subjects, in a style such as "note" or "warning-note". */
    public void note(String styleClass, Function<List<T>, String> text) {
        Label note = Notes.of(styleClass);
        add(note);
        whenRefreshed(all -> note.setText(text.apply(all)));
    }

    /** Adds a value that cannot be edited. */
    public void fact(String label, Function<T, String> get) {
        Label value = new Label();
        value.setWrapText(true);
        value.setMinHeight(Region.USE_PREF_SIZE);
        value.getStyleClass().add("fact");
        row(label, "", value);
        whenRefreshed(all -> value.setText(shared(all, get).orElse(MIXED)));
    }

    public TextField text(String label, String tip, Function<T, String> get, BiFunction<T, String, T> set) {
        return text(label, tip, () -> "", subject -> "", get, set);
    }

    /** Adds a text field with a unit, and a prompt that shows while it is empty. */
    public TextField text(
            String label,
            String tip,
            Supplier<String> unit,
            Function<T, String> prompt,
            Function<T, String> get,
            BiFunction<T, String, T> set) {
        Entry entry = new Entry(typed -> edit.accept(editName(label), subject -> set.apply(subject, typed)));
        if (asTyped) {
            entry.commitAsTyped();
        }
        row(label, tip.isBlank() ? label : tip, entry.field());
        add(entry.error());
        whenRefreshed(all -> {
            Optional<String> value = shared(all, get);
            entry.show(value.orElse(""), value.isPresent() ? prompt.apply(all.get(0)) : MIXED, unit.get());
        });
        return entry.field();
    }

    /** Adds a number, in the unit that the user prefers. The up and down keys step it by one. */
    public TextField number(
            String label, String tip, Measure measure, ToDoubleFunction<T> get, BiFunction<T, Double, T> set) {
        String units = measure.units().contains(",") ? " Units: " + measure.units() + "." : "";
        TextField field = text(
                label,
                (tip.isBlank() ? "The up and down keys step it." : tip) + units,
                () -> look.unit(measure),
                subject -> "",
                subject -> shown(measure, get.applyAsDouble(subject)),
                (subject, typed) -> set.apply(subject, measure.parse(label, typed, look.unit(measure))));
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            double value = Decimals.parse(field.getText(), '.');
            if ((key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) && Double.isFinite(value)) {
                field.setText(BigDecimal.valueOf(value)
                        .add(BigDecimal.valueOf(key.getCode() == KeyCode.UP ? 1 : -1))
                        .stripTrailingZeros()
                        .toPlainString());
                field.fireEvent(new ActionEvent());
                key.consume();
            }
        });
        return field;
    }

    /** Adds a whole number. */
    public void count(String label, String tip, ToIntFunction<T> get, BiFunction<T, Integer, T> set) {
        number(label, tip, Measure.RATIO, get::applyAsInt, (subject, value) -> {
            if (value != value.intValue()) {
                throw new InvalidInputException(label + " must be a whole number, not " + Numbers.plain(value));
            }
            return set.apply(subject, value.intValue());
        });
    }

    /** Adds a number that may be left empty. {@code whenEmpty} says what is used then. */
    public void optionalNumber(
            String label,
            String tip,
            Measure measure,
            Function<T, String> whenEmpty,
            Function<T, @Nullable Double> get,
            Setter<T, Double> setter) {
        text(
                label,
                tip,
                () -> look.unit(measure),
                whenEmpty,
                subject -> Optional.ofNullable(get.apply(subject))
                        .map(value -> shown(measure, value))
                        .orElse(""),
                (subject, typed) ->
                        setter.set(subject, typed.isBlank() ? null : measure.parse(label, typed, look.unit(measure))));
    }

    /** Adds the EPSG code of a coordinate system, which may be left empty. {@code whenEmpty} says what is used then. */
    public TextField epsg(
            String label,
            String tip,
            Function<T, String> whenEmpty,
            Function<T, @Nullable Integer> get,
            Setter<T, Integer> setter) {
        return text(
                label,
                tip,
                () -> "EPSG",
                whenEmpty,
                subject -> Objects.toString(get.apply(subject), ""),
                (subject, typed) -> setter.set(subject, EpsgCodes.parse(typed)));
    }

    public <V> ComboBox<V> choice(
            String label,
            String tip,
            List<V> options,
            Function<V, String> name,
            Function<T, V> get,
            BiFunction<T, V, T> set) {
        ComboBox<V> chooser = Choosers.of(options, name);
        chooser.setPromptText(MIXED);
        chooser.setPrefWidth(60);
        Label error = Notes.of("field-error");
        AtomicBoolean showing = new AtomicBoolean();
        chooser.valueProperty().addListener((property, before, chosen) -> {
            if (!showing.get() && chosen != null) {
                error.setText(attempt(label, subject -> set.apply(subject, chosen)));
            }
        });
        row(label, tip, chooser);
        add(error);
        whenRefreshed(all -> {
            showing.set(true);
            chooser.setValue(shared(all, get).orElse(null));
            showing.set(false);
        });
        return chooser;
    }

    public CheckBox check(String label, String tip, Predicate<T> get, BiFunction<T, Boolean, T> set) {
        CheckBox check = new CheckBox(label);
        check.setId(idOf(label));
        check.setTooltip(Notes.tooltip(tip));
        check.setWrapText(true);
        check.setMinHeight(Region.USE_PREF_SIZE);
        Label error = Notes.of("field-error");
        check.setOnAction(event -> {
            boolean wanted = check.isSelected();
            error.setText(attempt(label, subject -> set.apply(subject, wanted)));
            refresh();
        });
        box.getChildren().addAll(check, error);
        whenRefreshed(all -> {
            Optional<Boolean> value = shared(all, get::test);
            check.setIndeterminate(value.isEmpty());
            check.setSelected(value.orElse(false));
        });
        return check;
    }

    /** Adds any control after a label. Its id is the label in lower case, with hyphens for spaces. */
    public void row(String label, String tip, Control control) {
        Label name = new Label(label);
        name.getStyleClass().add("field-label");
        name.setLabelFor(control);
        name.setWrapText(true);
        name.setMinHeight(Region.USE_PREF_SIZE);
        control.setId(idOf(label));
        control.setAccessibleText(label);
        control.setMaxWidth(Double.MAX_VALUE);
        if (!tip.isBlank()) {
            control.setTooltip(Notes.tooltip(tip.strip()));
        }
        HBox.setHgrow(control, Priority.ALWAYS);
        HBox row = new HBox(6, name, control);
        row.setAlignment(Pos.CENTER_LEFT);
        add(row);
    }

    /** A frequency keeps more digits than other numbers, since channels lie a few kHz apart. */
    private String shown(Measure measure, double value) {
        return measure == Measure.FREQUENCY_MHZ
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : Numbers.plain(
                        look.unit(measure).equals(measure.unit()) ? value : converted(look.shown(measure, value)));
    }

    /** Feet and miles to four or five digits, since a round number of metres is no round number of them. */
    private static double converted(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(Math.abs(value) < 100 ? 4 : 5))
                        .doubleValue()
                : value;
    }

    private String attempt(String label, UnaryOperator<T> change) {
        try {
            edit.accept(editName(label), change);
            return "";
        } catch (InvalidInputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private static <T, V> Optional<V> shared(List<T> all, Function<T, V> get) {
        V first = get.apply(all.get(0));
        return all.stream().map(get).allMatch(first::equals) ? Optional.of(first) : Optional.empty();
    }

    private static String editName(String label) {
        return "change “" + label + "”";
    }

    private static String idOf(String label) {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
