package org.commshed.celllist;

import java.util.List;
import org.commshed.antenna.AntennaPattern;
import org.commshed.model.Numbers;
import org.commshed.network.Site;
import org.commshed.project.PatternEdits;
import org.commshed.project.Project;

/**
 * What a list gave.
 *
 * @param badRows rows that were left out
 * @param farSites sites that lie far from all the others; they are among {@code sites} too
 * @param patterns those that were read from antenna files which the list names
 */
public record ImportedCells(
        List<Site> sites,
        List<BadRow> badRows,
        List<FarSite> farSites,
        List<AntennaPattern> patterns,
        List<String> assumptions,
        List<String> warnings) {
    public ImportedCells {
        sites = List.copyOf(sites);
        badRows = List.copyOf(badRows);
        farSites = List.copyOf(farSites);
        patterns = List.copyOf(patterns);
        assumptions = List.copyOf(assumptions);
        warnings = List.copyOf(warnings);
    }

    /** A row that could not be read. In a file with no lines of its own, {@code line} counts its points from 1. */
    public record BadRow(long line, String cause) {
        public String message() {
            return "line " + line + " is left out: " + cause;
        }
    }

    /** A site, the line of its first row, and its distance from the middle of the others. */
    public record FarSite(Site site, long line, double distanceKm) {
        public String message() {
            return "line " + line + ": site '" + site.name() + "' at " + site.position()
                    + " is far from the others, by " + Numbers.fixed(distanceKm, 0)
                    + " km. Check its coordinates and theirs";
        }
    }

    public int cellCount() {
        return sites.stream().mapToInt(site -> site.cells().size()).sum();
    }

    /** A project with these sites after its own, under new ids. */
    public Project addTo(Project project) {
        return PatternEdits.add(project, patterns).editNetwork(network -> network.withAdded(sites));
    }
}
