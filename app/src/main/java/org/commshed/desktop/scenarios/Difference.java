package org.commshed.desktop.scenarios;

import java.util.stream.Stream;
import org.commshed.desktop.session.MapSource;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.result.DifferenceMap;
import org.commshed.result.Results;
import org.commshed.task.Progress;

/** The map of how a result differs between two scenarios. */
record Difference(ResultKind kind, String from, String to) implements MapSource {
    @Override
    public String title() {
        return kind.label() + ": " + to + " against " + from;
    }

    @Override
    public Picture compute(Inputs inputs, Progress progress) {
        DifferenceMap map = DifferenceMap.between(
                new Results(inputs.engine(), inputs.project(), inputs.geodata()),
                ResultDefinition.of(kind),
                from,
                to,
                progress);
        return Picture.of(
                map.grid(),
                map.legend(),
                kind.unit().startsWith("dB") ? "dB" : kind.unit(),
                Stream.concat(map.from().warnings().stream(), map.to().warnings().stream())
                        .distinct()
                        .toList());
    }
}
