package org.commshed.desktop.frame;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterClass;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.quantity.Measure;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;

/** The status bar: what is under the pointer on the left, and the newest running task on the right. */
final class StatusLine {
    private final Session session;
    private final MapPane map;
    private final StatusBar bar = new StatusBar();
    private final Label readOut = new Label();
    private final Label activity = new Label();
    private final ProgressBar progress = new ProgressBar();
    private final HBox task;
    private final Follower follower;
    private final PauseTransition messageTime = new PauseTransition(Duration.seconds(6));
    private final Label message = new Label();

    StatusLine(Session session, MapPane map) {
        this.session = session;
        this.map = map;
        follower = new Follower(session.tasks());
        readOut.setId("read-out");
        message.setId("status-message");
        progress.getStyleClass().add(Styles.SMALL);
        task = new HBox(
                8,
                activity,
                progress,
                new Command("Cancel the task", () -> running().ifPresent(Job::cancel))
                        .icon(Feather.X)
                        .iconButton());
        task.setAlignment(Pos.CENTER_RIGHT);
        task.setVisible(false);
        task.managedProperty().bind(task.visibleProperty());
        Stream.of(readOut, message).forEach(label -> label.setMaxHeight(Double.MAX_VALUE));
        bar.setText("");
        bar.getLeftItems().add(readOut);
        bar.getRightItems().addAll(message, task);
        messageTime.setOnFinished(event -> message.setText(""));
        map.pointerProperty().addListener((property, before, after) -> readOut());
        session.liveMap().picture().addListener((property, before, after) -> readOut());
        session.tasks().jobs().addListener((ListChangeListener<Job>) change -> showTask());
        readOut();
    }

    Node node() {
        return bar;
    }

    /** Says for a few seconds that something has been done. */
    void say(String text) {
        message.setText(text);
        messageTime.playFromStart();
    }

    private Optional<Job> running() {
        return session.tasks().jobs().stream()
                .filter(job -> job.stateProperty().get() == Job.State.RUNNING)
                .findFirst();
    }

    private void showTask() {
        Optional<Job> job = running();
        task.setVisible(job.isPresent());
        job.ifPresent(now -> {
            progress.progressProperty().bind(Bindings.max(0, now.fractionProperty()));
            activity.textProperty()
                    .bind(now.detailProperty().map(detail -> now.title() + (detail.isEmpty() ? "" : ": " + detail)));
        });
    }

    /** In the background, since the ground under the pointer may have to be read from disk. */
    private void readOut() {
        Optional<LatLon> position = map.pointerProperty().get().map(Pointer::position);
        Geodata geodata = session.ground().openedProperty().get().geodata();
        Optional<MapSource.Picture> picture = session.liveMap().picture().get();
        Look look = session.look();
        Clutter clutter = session.project().clutter();
        follower.request(
                unused -> position.map(at -> {
                            double groundM = geodata.terrain().elevationM(at);
                            return Stream.of(
                                            look.format(at),
                                            Double.isNaN(groundM)
                                                    ? "no terrain"
                                                    : look.format(Measure.LENGTH_M, groundM, 0),
                                            geodata.classifier(clutter)
                                                    .at(at)
                                                    .map(ClutterClass::name)
                                                    .orElse(""),
                                            picture.map(shown -> shown.readOut().apply(at))
                                                    .orElse(""))
                                    .filter(part -> !part.isEmpty())
                                    .collect(Collectors.joining("   ·   "));
                        })
                        .orElse("Point at the map to read its position, height and level"),
                readOut::setText,
                readOut::setText);
    }
}
