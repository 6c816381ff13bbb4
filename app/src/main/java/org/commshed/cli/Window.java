package org.commshed.cli;

import java.util.Optional;
import org.commshed.project.ProjectFolder;
import org.jspecify.annotations.Nullable;

/** The way to the window, which the command line knows nothing else about. */
@FunctionalInterface
public interface Window {
    /**
     * Shows the window until it is closed.
     *
     * @param project the project to open, or null for the sample
     * @return why no window could be opened, if none could
     */
    Optional<String> show(@Nullable ProjectFolder project);
}
