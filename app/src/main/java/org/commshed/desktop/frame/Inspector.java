package org.commshed.desktop.frame;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;

/** The panel that shows and edits what is selected. Features give it a page for each kind of thing. */
public final class Inspector {
    private final Session session;
    private final Map<Selection.Kind, Function<Set<Integer>, Page>> pages = new EnumMap<>(Selection.Kind.class);

    private final Label title = new Label();
    private final ScrollPane scroll = new ScrollPane();
    private Selection.Kind shownKind = Selection.Kind.PROJECT;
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

    /** Sets the page for a kind. It is asked for at each selection, and must see that a late commit reaches the right things. */
    public void setPage(Selection.Kind kind, Function<Set<Integer>, Page> page) {
        pages.put(kind, page);
    }

    /** Shows the page's values again, after a change that is not the project's. */
    public void refresh() {
        refresh.run();
    }

    /** Scrolls to the last field that has an id, once the page has been laid out. */
    public void revealLast(String id) {
        Platform.runLater(() -> {
            scroll.applyCss();
            scroll.layout();
            Node page = scroll.getContent();
            double hidden = page.getLayoutBounds().getHeight()
                    - scroll.getViewportBounds().getHeight();
            page.lookupAll("#" + id).stream()
                    .mapToDouble(
                            field -> page.sceneToLocal(field.localToScene(0, 0)).getY())
                    .max()
                    .ifPresent(y -> scroll.setVvalue(Math.max(
                            0, Math.min(1, (y - scroll.getViewportBounds().getHeight() / 2) / Math.max(1, hidden)))));
        });
    }

    /** Makes the page anew. */
    void rebuild() {
        Selection selection = session.selected();
        Function<Set<Integer>, Page> maker = pages.get(selection.kind());
        if (maker != null) {
            Page page = maker.apply(selection.ids());

            refresh = () -> {
                title.setText(page.title().get());
                page.form().refresh();
            };
            title.setText(page.title().get());
            scroll.setContent(page.form().node());
            if (selection.kind() != shownKind) {
                shownKind = selection.kind();
                scroll.setVvalue(0);
            }
        }
    }

    Node content() {
        return scroll;
    }

    Node node(Command showProject) {
        return Panels.titled(title, scroll, showProject.iconButton());
    }
}
