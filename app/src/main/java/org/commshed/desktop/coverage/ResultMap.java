package org.commshed.desktop.coverage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.task.Progress;

/** A map of the network: one kind of result for all cells, for the selected ones, or as the project keeps it by name. */
public interface ResultMap extends MapSource {
    /** What the map shows when a project is opened. */
    static ResultMap level() {
        return new OfAll(ResultKind.LEVEL);
    }

    /** What is to be computed. An {@link InvalidInputException} says what to do first. */
    ResultDefinition definitionIn(Project project, Selection selection);

    @Override
    default Picture compute(Inputs inputs, Progress progress) {
        return ResultPictures.full(inputs, definitionIn(inputs.project(), inputs.selection()), progress);
    }

    @Override
    default Optional<Picture> draft(Inputs inputs, Progress progress) {
        return ResultPictures.draft(inputs, definitionIn(inputs.project(), inputs.selection()), progress);
    }

    /** A kind of result for every cell in play. */
    record OfAll(ResultKind kind) implements ResultMap {
        @Override
        public String title() {
            return kind == ResultKind.LEVEL ? "Best-server level" : kind.label();
        }

        @Override
        public ResultDefinition definitionIn(Project project, Selection selection) {
            return ResultDefinition.of(kind);
        }
    }

    /** A kind of result for whatever is selected. */
    record OfSelected(ResultKind kind) implements ResultMap {
        @Override
        public String title() {
            return kind.label() + " of the selected cells";
        }

        @Override
        public boolean followsSelection() {
            return true;
        }

        @Override
        public ResultDefinition definitionIn(Project project, Selection selection) {
            Set<Integer> ids = selection.cellIds(project.network());
            if (ids.isEmpty()) {
                throw new InvalidInputException("Select a site or a cell to see its own coverage.");
            }
            return ResultDefinition.of(kind).withCellIds(List.copyOf(ids));
        }
    }
}
