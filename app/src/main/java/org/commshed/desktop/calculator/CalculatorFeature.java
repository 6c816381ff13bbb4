package org.commshed.desktop.calculator;

import java.util.Set;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.kordamp.ikonli.feather.Feather;

/** Adds the calculator to the Tools menu. It opens on the selected cell's case, or on the project's first. */
public final class CalculatorFeature {
    private static final double FIRST_DISTANCE_KM = 5;

    private CalculatorFeature() {}

    public static void install(Workbench bench) {
        bench.menus()
                .add(
                        Menus.Name.TOOLS,
                        10,
                        new Command("Path loss calculator…", () -> open(bench))
                                .icon(Feather.BAR_CHART_2)
                                .keys("Shortcut+M"));
    }

    private static void open(Workbench bench) {
        Project project = bench.session().project();
        Set<Integer> selected = bench.session().selected().cellIds(project.network());
        Cell cell = project.network().cells().stream()
                .filter(candidate -> selected.isEmpty() || selected.contains(candidate.id()))
                .findFirst()
                .orElseGet(() -> Cell.builder(1, "Cell").build());
        Propagation propagation = project.propagationOf(cell);
        Radio radio = new Radio(
                cell.frequencyMhz(),
                cell.heightM(),
                project.receiver().heightM(),
                propagation.kFactor(),
                propagation.settings());
        CalculatorModel model =
                new CalculatorModel(bench.session().catalog(), new CalculatorModel.Question(radio, FIRST_DISTANCE_KM));
        bench.windows()
                .create("Path loss calculator", new CalculatorView(bench, model), 1320, 690)
                .show();
    }
}
