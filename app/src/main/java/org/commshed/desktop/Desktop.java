package org.commshed.desktop;

import java.util.Optional;
import org.commshed.home.Home;
import org.commshed.project.ProjectFolder;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class Desktop {
    private Desktop() {}

    public static Optional<String> show(Home home, @Nullable ProjectFolder project) {
        return Optional.of("there is no display");
    }
}
