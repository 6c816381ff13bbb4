package org.commshed.desktop.link;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.form.Tone;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.linkstudy.InterferenceStudy;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.plot.Plot;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;

/** The site-to-site interference study: two cells and a criterion on the left, the level against time on the right. */
final class InterferenceView extends BorderPane {
    private final Session session;
    private final ObjectProperty<Question> question;
    private final Follower follower;
    private final Label verdict = Notes.of("verdict");
    private final Label warnings = Notes.of("warning-note");
    private final Chart chart;

    private record Question(Cell interferer, Cell victim, InterferenceStudy.Criterion criterion) {}

    InterferenceView(Session session, Cell interferer, Cell victim) {
        this.session = session;
        follower = new Follower(session.tasks());
        chart = new Chart(session.look(), true);
        question = new SimpleObjectProperty<>(new Question(interferer, victim, InterferenceStudy.Criterion.USUAL));
        List<Cell> cells = session.project().network().cells();
        Form<Question> form = Form.over(session.look(), question);
        form.choice(
                "Interferer",
                "The cell that transmits.",
                cells,
                Cell::name,
                Question::interferer,
                (asked, cell) -> new Question(cell, asked.victim(), asked.criterion()));
        form.choice(
                "Victim",
                "The cell whose receiver is to be protected.",
                cells,
                Cell::name,
                Question::victim,
                (asked, cell) -> new Question(asked.interferer(), cell, asked.criterion()));
        form.section("Protection criterion");
        Form<InterferenceStudy.Criterion> criterion = form.part(
                Question::criterion, (asked, value) -> new Question(asked.interferer(), asked.victim(), value));
        criterion.number(
                "I/N",
                "The interference that the victim can bear, over its noise floor.",
                Measure.DECIBELS,
                InterferenceStudy.Criterion::interferenceToNoiseDb,
                InterferenceStudy.Criterion::withInterferenceToNoiseDb);
        criterion.number(
                "Share of time",
                "For how long that may be exceeded.",
                Measure.PERCENT,
                InterferenceStudy.Criterion::percent,
                InterferenceStudy.Criterion::withPercent);
        criterion.number(
                "Noise figure",
                "Of the victim's receiver.",
                Measure.DECIBELS,
                InterferenceStudy.Criterion::noiseFigureDb,
                InterferenceStudy.Criterion::withNoiseFigureDb);
        criterion.folded(
                "Settings of ITU-R P.452",
                more -> session.catalog().model("p452").description().parameters().stream()
                        .filter(parameter -> !parameter.name().equals("time"))
                        .forEach(parameter -> PropagationFields.addParameter(
                                more.part(
                                        InterferenceStudy.Criterion::settings,
                                        InterferenceStudy.Criterion::withSettings),
                                parameter)));
        form.add(warnings);
        verdict.setId("interference-verdict");
        setMargin(verdict, new Insets(8));
        setLeft(Panels.scrolling(form.node(), 320));
        setCenter(new BorderPane(chart, verdict, null, null, null));
        question.addListener((property, before, after) -> refresh());
        refresh();
    }

    private void refresh() {
        Question asked = question.get();
        Project project = session.project();
        Geodata geodata = session.ground().openedProperty().get().geodata();
        Optional<String> obstacle = session.ground().obstacle();
        follower.request(
                progress -> {
                    if (obstacle.isPresent()) {
                        throw new InvalidInputException(obstacle.get());
                    }
                    return InterferenceStudy.of(
                            session.catalog(), geodata, project, asked.interferer(), asked.victim(), asked.criterion());
                },
                this::show,
                failure -> {
                    Tone.BAD.show(verdict, failure);
                    chart.setVisible(false);
                });
    }

    private void show(InterferenceStudy study) {
        (study.marginDb() >= 0 ? Tone.GOOD : Tone.BAD).show(verdict, study.verdictInWords());
        warnings.setText(String.join("\n", study.warnings()));
        double[] percents = study.points().stream()
                .mapToDouble(InterferenceStudy.Level::percent)
                .toArray();
        chart.setVisible(true);
        chart.draw(plot -> {
            plot.axes("Share of time for which the level is exceeded (%)", "Interference (dBm)", true);
            plot.line(
                    "Interference",
                    percents,
                    study.points().stream()
                            .mapToDouble(InterferenceStudy.Level::levelDbm)
                            .toArray(),
                    plot.lineColour(0),
                    Plot.solid(2));
            plot.line(
                    "Criterion",
                    new double[] {percents[0], 50},
                    new double[] {study.criterionDbm(), study.criterionDbm()},
                    plot.lineColour(1),
                    Plot.dashed(1.2));
            plot.marker(study.criterionPercent(), Plot.faded(plot.ink(), 130));
        });
    }
}
