package org.commshed.desktop.coverage;

import org.commshed.coverage.Fingerprint;
import org.commshed.desktop.session.Selection;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.result.Results;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** A result that the project keeps by name. It remembers what it was last computed from. */
final class NamedMap implements ResultMap {
    private final String name;
    private volatile @Nullable Fingerprint computed;

    NamedMap(String name) {
        this.name = name;
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public ResultDefinition definitionIn(Project project, Selection selection) {
        return project.plan()
                .result(name)
                .orElseThrow(() -> new InvalidInputException("There is no result named " + name));
    }

    @Override
    public Picture compute(Inputs inputs, Progress progress) {
        Picture picture = ResultMap.super.compute(inputs, progress);
        computed = ResultPictures.resultsOf(inputs).fingerprint(definitionIn(inputs.project(), inputs.selection()));
        return picture;
    }

    /** How it stands against the project, in a few words; empty if it is up to date. It runs no model. */
    String standing(Results results) {
        Fingerprint last = computed;
        if (last == null) {
            return "not computed";
        }
        try {
            return last.equals(results.fingerprint(definitionIn(results.project(), Selection.NOTHING)))
                    ? ""
                    : "out of date";
        } catch (InvalidInputException noLongerComputable) {
            return "out of date";
        }
    }
}
