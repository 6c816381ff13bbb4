package org.commshed.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.commshed.geo.Bounds;
import org.commshed.home.Downloads;
import org.commshed.home.OnlinePreferences;
import org.commshed.home.Preferences;
import org.commshed.model.InvalidInputException;
import org.commshed.online.Download;
import org.commshed.online.Online;
import org.commshed.online.Service;
import org.commshed.project.Project;
import picocli.CommandLine.Option;

/** The options that let a command use the network. */
final class DownloadOptions {
    @Option(
            names = "--download",
            description =
                    "Download Copernicus terrain and ESA WorldCover for the area that is needed. What is in the cache needs no network.")
    boolean ground;

    @Option(
            names = "--download-buildings",
            description = "With --download, get OpenStreetMap's buildings too, for at most 30 km².")
    boolean buildings;

    @Option(
            names = "--service",
            paramLabel = "NAME=URL",
            description = "Another address for terrain, coarse-terrain, land-cover or buildings. Repeatable.")
    Map<String, String> addresses = new LinkedHashMap<>();

    /** The project with what was asked for among its layers. The files last until the command ends. */
    Project addTo(Project project, Supplier<Optional<Bounds>> needed, Action action, Report report) {
        if (!ground) {
            action.refuse("without --download", "--download-buildings", "--service");
            return project;
        }
        Online online = new Online(new OnlinePreferences(action.home(), new Preferences(action.home()))
                .settings(true, checkedAddresses(action)));
        Bounds area = needed.get()
                .orElseThrow(() -> new InvalidInputException("There is no site or link to download the ground for"));
        Path folder = Downloads.folder(action.home());
        // Buildings come first, since theirs is the tighter limit.
        Project result =
                buildings ? with(project, online.buildings(area, folder, action.progress()), action, report) : project;
        return with(result, online.ground(area, folder, action.progress()), action, report);
    }

    private static Project with(Project project, Download download, Action action, Report report) {
        download.layers().forEach(layer -> action.atEnd(() -> Downloads.discard(layer.path())));
        report.warnAll(download.notes());
        return project.withLayers(download.addedTo(project.layers()));
    }

    private Map<Service, String> checkedAddresses(Action action) {
        Map<Service, String> checked = new EnumMap<>(Service.class);
        addresses.forEach((name, address) -> {
            Service service = Choices.named("--service", name, List.of(Service.values()), Service::id);
            try {
                checked.put(service, service.checked(address));
            } catch (InvalidInputException e) {
                throw action.wrongCall("--service: " + e.getMessage());
            }
        });
        return checked;
    }
}
