package org.commshed.desktop.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.commshed.home.Home;
import org.commshed.model.InvalidInputException;
import org.commshed.task.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the background work by hand, to see what happens between its steps. */
class LiveMapTest {
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final List<String> computed = new ArrayList<>();
    private Session session;

    @BeforeEach
    void start(@TempDir Path folder) {
        session = Session.start(Home.under(folder), queue::add, Runnable::run);
        session.liveMap().show(new MapSource() {
            @Override
            public String title() {
                return "Names";
            }

            @Override
            public Picture compute(Inputs inputs, Progress progress) {
                progress.checkCancelled();
                if (inputs.project().name().equals("Refused")) {
                    throw new InvalidInputException("No terrain");
                }
                if (inputs.project().name().equals("Huge")) {
                    throw new OutOfMemoryError();
                }
                computed.add(inputs.project().name());
                return new Picture(null, null, at -> inputs.project().name(), null, null, List.of());
            }
        });
        drain();
        computed.clear();
    }

    @Test
    void anEditCancelsTheWorkThatItOutdates() {
        rename("A");
        queue.remove().run();
        rename("B");
        rename("C");
        drain();

        assertThat(computed).containsExactly("C");
        assertThat(session.liveMap().stale().get()).isFalse();
    }

    @Test
    void cancellingLeavesTheOldPictureMarkedAsStale() {
        rename("A");
        queue.remove().run();
        session.tasks().jobs().get(0).cancel();
        drain();

        assertThat(session.liveMap().stale().get()).isTrue();
        assertThat(session.liveMap().picture().get().orElseThrow().readOut().apply(null))
                .isEqualTo("Untitled");
    }

    @Test
    void aGestureIsOneEditAndCanBeAbandoned() {
        Document document = session.document();
        session.liveMap().automatic().set(false);
        document.drag(project -> project.withName("A"));
        document.drag(project -> project.withName(project.name() + "!"));
        document.drop("shout");
        document.drag(project -> project.withName("B"));
        document.abandonGesture();

        assertThat(document.project().name()).isEqualTo("Untitled!");
        document.undo();
        assertThat(document.undoName().get()).isEmpty();
        assertThat(document.unsaved().get()).isFalse();
    }

    private void rename(String name) {
        session.document().edit("rename", project -> project.withName(name));
    }

    private void drain() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    @Test
    void theReasonForNoPictureGoesWhenACalculationStarts() {
        rename("Refused");
        drain();
        assertThat(session.liveMap().message().get()).isEqualTo("No terrain");

        rename("Slow");
        queue.remove().run();

        assertThat(computed).isEmpty();
        assertThat(session.liveMap().message().get()).isEmpty();
    }

    @Test
    void aFailureIsKeptApartFromAdvice() {
        rename("Huge");
        drain();
        assertThat(session.liveMap().failure().get()).contains("not enough memory");
        assertThat(session.liveMap().message().get()).isEmpty();

        rename("Refused");
        drain();
        assertThat(session.liveMap().failure().get()).isEmpty();
    }
}
