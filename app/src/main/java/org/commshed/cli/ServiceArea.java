package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import org.commshed.geo.Area;
import org.commshed.project.Project;
import org.commshed.statistics.Region;
import org.commshed.storage.FileProblem;
import org.jspecify.annotations.Nullable;

/** What {@code --area} does to a project. */
final class ServiceArea {
    private ServiceArea() {}

    /** A project whose area is the one polygon of a file, if a file is given. */
    static Project apply(Project project, @Nullable Path polygon) {
        if (polygon == null) {
            return project;
        }
        List<Area> rings = Region.read(polygon, null).rings();
        if (rings.size() != 1) {
            throw new FileProblem(
                    polygon, "a service area is one polygon with no holes, and this has " + rings.size() + " rings");
        }
        return project.withCoverage(project.coverage().withArea(rings.get(0)));
    }
}
