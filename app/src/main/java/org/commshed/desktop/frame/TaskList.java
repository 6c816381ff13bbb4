package org.commshed.desktop.frame;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Tasks;
import org.jspecify.annotations.Nullable;

/** The panel of background jobs, each with its progress and a button to cancel it. */
public final class TaskList extends ListView<Job> {
    public TaskList(Tasks tasks) {
        super(tasks.jobs());
        setId("task-list");
        setAccessibleText("Tasks");
        getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        setPlaceholder(Notes.placeholder("Calculations, imports and downloads are listed here while they run."));
        setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Job job, boolean empty) {
                super.updateItem(job, empty);
                setPrefWidth(0);
                setGraphic(job == null || empty ? null : row(job));
            }
        });
    }

    private static Node row(Job job) {
        Label title = new Label(job.title());
        title.setMinWidth(220);
        ProgressBar progress = new ProgressBar();
        progress.getStyleClass().add(Styles.SMALL);
        progress.setMinWidth(160);
        progress.progressProperty().bind(job.fractionProperty());
        Label detail = new Label();
        detail.textProperty().bind(job.detailProperty());
        detail.getStyleClass().add(job.stateProperty().get() == Job.State.FAILED ? Styles.DANGER : Styles.TEXT_MUTED);
        Button cancel = new Command("Cancel", job::cancel).button();
        cancel.getStyleClass().add(Styles.SMALL);
        cancel.visibleProperty().bind(job.stateProperty().isEqualTo(Job.State.RUNNING));
        HBox row = new HBox(14, title, progress, cancel, detail);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
