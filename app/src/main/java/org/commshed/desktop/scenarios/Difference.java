package org.commshed.desktop.scenarios;

import java.util.stream.Stream;
import org.commshed.desktop.session.MapSource;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.quantity.UnitSystem;
import org.commshed.result.DifferenceMap;
import org.commshed.result.Result;
import org.commshed.result.Results;
import org.commshed.task.Progress;

/** The map of how a result differs between two scenarios. */
record Difference(ResultKind kind, String from, String to, UnitSystem units) implements MapSource {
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
                progress.part(0, 0.9));
        return Picture.of(
                        map.grid(),
                        map.legend(),
                        kind.unit().startsWith("dB") ? "dB" : kind.unit(),
                        Stream.concat(map.from().warnings().stream(), map.to().warnings().stream())
                                .distinct()
                                .toList())
                .withNote("Covered: " + covered(map.from(), progress) + " in " + from + ", and "
                        + covered(map.to(), progress) + " in " + to);
    }

    private String covered(Result result, Progress progress) {
        return units.area(result.calculation().coverage(progress.quiet()).coveredKm2());
    }
}
