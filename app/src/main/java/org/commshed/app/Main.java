package org.commshed.app;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.commshed.cli.Commands;
import org.commshed.desktop.Desktop;
import org.commshed.home.Home;

/** Starts Commshed. It does not extend JavaFX's {@code Application}, so that commands never load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java 2D only draws into images, also for the window's charts.
        System.setProperty("java.awt.headless", "true");
        // No option is of these types, whose classes picocli would otherwise load.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        Home home = Home.ofUser();
        // Not a method reference, which would load the window's classes at once.
        System.exit(Commands.run(arguments, out, err, home, project -> Desktop.show(home, project)));
    }
}
