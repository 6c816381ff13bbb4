package org.commshed.desktop.frame;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Moves the focus from panel to panel, so that the keyboard need not pass through every field on the way. */
final class PanelCycle {
    private PanelCycle() {}

    /** Focuses the next panel that is showing and has something to focus. A step of −1 goes back. */
    static void step(List<Node> panels, Node focused, int step) {
        int now = Stream.iterate(focused, Objects::nonNull, Node::getParent)
                .mapToInt(panels::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
        IntStream.rangeClosed(1, panels.size())
                .mapToObj(count -> panels.get(Math.floorMod(now + count * step, panels.size())))
                .filter(panel -> panel.getScene() != null)
                .flatMap(panel -> firstStop(panel).stream())
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private static Optional<Node> firstStop(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstStop(child).stream())
                        .findFirst()
                : Optional.empty();
    }
}
