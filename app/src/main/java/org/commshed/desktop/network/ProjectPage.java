package org.commshed.desktop.network;

import java.util.List;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.model.InvalidInputException;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;

/** The inspector's page when nothing is selected: the settings of the project as a whole. */
final class ProjectPage {
    /** Keeps an area that is fitted to the terrain clear of its last pixels, which cannot be interpolated. */
    private static final double TERRAIN_INSET = -0.003;

    private ProjectPage() {}

    static Inspector.Page of(Session session, ModelAdvice advice) {
        Form<Project> form = new Form<>(session.look(), () -> List.of(session.project()), session.document()::edit);
        form.text("Name", "The name on maps and reports.", Project::name, Project::withName);
        form.section("Propagation");
        PropagationFields.add(form.part(Project::propagation, Project::withPropagation), session.catalog());
        advice.addTo(form, projects -> ModelAdvice.followersOf(projects.get(0)));
        ReceiverFields.add(form, session);
        form.section("Calculation");
        Form<CoverageSettings> coverage = form.part(Project::coverage, Project::withCoverage);
        coverage.number(
                "Radius",
                "How far from each site to compute.",
                Measure.DISTANCE_KM,
                CoverageSettings::radiusKm,
                (settings, km) -> settings.withSize(km, settings.resolutionM()));
        coverage.number(
                "Resolution",
                "The size of a pixel.",
                Measure.LENGTH_M,
                CoverageSettings::resolutionM,
                (settings, m) -> settings.withSize(settings.radiusKm(), m));
        coverage.epsg(
                "Grid system",
                "The EPSG code of a projected coordinate system in metres. Left empty, it is the UTM zone of the first site.",
                settings -> "UTM",
                CoverageSettings::epsg,
                CoverageSettings::withEpsg);
        coverage.check(
                "Limit results to an area",
                "Cuts results to the extent of the terrain, or to an area that you draw with the Area tool.",
                settings -> settings.area() != null,
                (settings, on) -> settings.withArea(on ? terrainArea(session) : null));
        return new Inspector.Page(() -> "Project", form);
    }

    private static Area terrainArea(Session session) {
        return session.ground()
                .current()
                .flatMap(geodata -> geodata.terrain().bounds())
                .map(bounds -> new Area(bounds.grown(TERRAIN_INSET).corners()))
                .orElseThrow(() -> new InvalidInputException(
                        "There is no terrain to take the area from. Draw one with the Area tool"));
    }
}
