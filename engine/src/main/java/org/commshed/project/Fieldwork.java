package org.commshed.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commshed.calibration.TunedModel;
import org.commshed.measurement.Survey;
import org.commshed.model.InvalidInputException;
import org.commshed.prediction.Propagation;
import org.commshed.prediction.Tuning;

/** A project's surveys, and the models that were tuned to them or brought from elsewhere. */
public record Fieldwork(List<Survey> surveys, List<TunedModel> models) {
    public static final Fieldwork NONE = new Fieldwork(List.of(), List.of());

    public Fieldwork {
        surveys = List.copyOf(surveys);
        models = List.copyOf(models);
        if (surveys.stream().map(Survey::id).distinct().count() < surveys.size()
                || models.stream().map(TunedModel::name).distinct().count() < models.size()) {
            throw new InvalidInputException("Two surveys have one id, or two tuned models have one name");
        }
    }

    public Optional<Survey> survey(int id) {
        return surveys.stream().filter(survey -> survey.id() == id).findFirst();
    }

    /** The tuned model that a way of predicting comes from, if any. */
    public Optional<TunedModel> modelOf(Propagation propagation) {
        Tuning tuning = propagation.tuning();
        return models.stream()
                .filter(model -> tuning != null && model.name().equals(tuning.name()))
                .findFirst();
    }

    public int nextSurveyId() {
        return surveys.stream().mapToInt(Survey::id).max().orElse(0) + 1;
    }

    /** Replaces the survey that has this one's id, or adds it. */
    public Fieldwork withSurvey(Survey value) {
        return withSurveys(
                survey(value.id()).isPresent()
                        ? surveys.stream()
                                .map(survey -> survey.id() == value.id() ? value : survey)
                                .toList()
                        : Stream.concat(surveys.stream(), Stream.of(value)).toList());
    }

    public Fieldwork withSurveys(List<Survey> value) {
        return new Fieldwork(value, models);
    }

    public Fieldwork withModels(List<TunedModel> value) {
        return new Fieldwork(surveys, value);
    }
}
