package org.commshed.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.prediction.Catalog;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;

class NewProjectTest {
    private final List<Layer> layers =
            new ProjectFolder(TestData.own("sample-projects/jacksboro")).read().layers();

    @Test
    void withNoPlaceTheRadiusIsCutToTheTerrain() {
        Project project = NewProject.over("Hills", layers, null, false, 60);

        // The sample's terrain is about 30 km across.
        assertThat(project.coverage().radiusKm()).isBetween(10.0, 16.0);
        assertThat(new CoverageEngine(Catalog.installed())
                        .preview(project, Geodata.open(layers))
                        .coverage(Progress.NONE)
                        .pixelsWithoutTerrain())
                .isLessThan(100);
    }

    @Test
    void aroundAPlaceTheRadiusIsKept() {
        assertThat(NewProject.over("Hills", layers, new LatLon(36.6, -84.2), true, 60)
                        .coverage()
                        .radiusKm())
                .isEqualTo(60);
    }
}
