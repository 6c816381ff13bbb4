package org.commshed.desktop.network;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.session.Session;

/**
 * Gives the inspector the same page for one selection after another, since making its controls takes most of the time of a
 * click. A page that holds typed text is left with its old selection, so that the text cannot reach another.
 */
final class ReusedPages implements Function<Set<Integer>, Inspector.Page> {

    private final Function<Supplier<Set<Integer>>, Inspector.Page> maker;
    private final Map<Boolean, Kept> bySingleness = new HashMap<>();

    private record Kept(Inspector.Page page, Node node, AtomicReference<Set<Integer>> ids) {}

    /** A page is used either for single things or for several, and must take its ids from the supplier whenever it acts. */
    ReusedPages(Session session, Function<Supplier<Set<Integer>>, Inspector.Page> maker) {
        this.maker = maker;
        session.models().addListener((property, before, after) -> bySingleness.clear());
    }

    @Override
    public Inspector.Page apply(Set<Integer> ids) {
        Kept kept = bySingleness.get(ids.size() == 1);
        if (kept == null || isInUse(kept.node())) {
            AtomicReference<Set<Integer>> current = new AtomicReference<>(ids);
            Inspector.Page page = maker.apply(current::get);
            kept = new Kept(page, page.form().node(), current);
            bySingleness.put(ids.size() == 1, kept);
        }
        kept.ids().set(ids);
        return kept.page();
    }

    private static boolean isInUse(Node page) {
        return page.isFocusWithin() || page.lookupAll(".field-error").stream().anyMatch(Node::isVisible);
    }
}
