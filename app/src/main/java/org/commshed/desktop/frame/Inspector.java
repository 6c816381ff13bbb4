package org.commshed.desktop.frame;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.project.Project;
import org.kordamp.ikonli.feather.Feather;

/** The panel that shows and edits what is selected. Features give it a page for each kind of thing. */
public final class Inspector {
    private final Session session;
    private final Map<Selection.Kind, Function<Set<Integer>, Page>> pages = new EnumMap<>(Selection.Kind.class);
    private final Map<Selection.Kind, List<BiConsumer<Set<Integer>, Form<Project>>>> additions =
            new EnumMap<>(Selection.Kind.class);
    private final Label title = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private Runnable refresh = () -> {};

    /** A form, and the heading over it. */
    public record Page(Supplier<String> title, Form<?> form) {}

    Inspector(Session session) {
        this.session = session;
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setId("inspector");
        session.onSelect(this::rebuild);
        session.ground().onChange(() -> refresh.run());
        session.document().onOpen(this::rebuild);
        session.look().coordinates().addListener((property, before, after) -> rebuild());
        session.look().imperial().addListener((property, before, after) -> rebuild());
    }

    /** Sets the page for a kind. It is made anew for each selection, so that a late commit reaches the right things. */
    public void setPage(Selection.Kind kind, Function<Set<Integer>, Page> page) {
        pages.put(kind, page);
    }

    /** Adds fields to the end of another feature's page. */
    public void addToPage(Selection.Kind kind, BiConsumer<Set<Integer>, Form<Project>> fields) {
        additions.computeIfAbsent(kind, key -> new ArrayList<>()).add(fields);
    }

    /** Shows the page's values again, after a change that is not the project's. */
    public void refresh() {
        refresh.run();
    }

    /** Makes the page anew. */
    public void rebuild() {
        Selection selection = session.selected();
        Function<Set<Integer>, Page> maker = pages.get(selection.kind());
        if (maker != null) {
            Page page = maker.apply(selection.ids());
            Form<Project> rest = page.form().linked(() -> List.of(session.project()), session.document()::edit);
            additions.getOrDefault(selection.kind(), List.of()).forEach(fields -> fields.accept(selection.ids(), rest));
            refresh = () -> {
                title.setText(page.title().get());
                page.form().refresh();
            };
            title.setText(page.title().get());
            scroll.setContent(page.form().node());
        }
    }

    Node content() {
        return scroll;
    }

    Node node() {
        return Panels.titled(
                title,
                scroll,
                new Command("Show the project's settings", () -> session.select(Selection.NOTHING))
                        .icon(Feather.SLIDERS)
                        .iconButton());
    }
}
