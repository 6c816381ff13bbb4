package org.commshed.desktop.session;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.function.BiConsumer;
import org.commshed.home.Home;
import org.commshed.home.Memory;
import org.commshed.model.InvalidInputException;

/** Turns failures into calm words, writes unexpected ones to a log file, and passes messages to whoever shows them. */
public final class Troubles {
    private static final long LARGEST_LOG_BYTES = 1 << 20;

    private final Path log;
    private BiConsumer<String, String> display = (heading, message) -> {};

    Troubles(Home home) {
        log = home.cacheFolder().resolve("commshed.log");
    }

    /** Sets what shows a message that has no place of its own in the window. */
    public void showWith(BiConsumer<String, String> value) {
        display = value;
    }

    /** Shows a message. Call it on the interface thread. */
    public void show(String heading, String message) {
        display.accept(heading, message);
    }

    /** What to tell the user about a failure. It may be called from any thread. */
    public String explain(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this. " + Memory.advice();
        }
        return "Something unexpected went wrong. Your project is unharmed. "
                + (record(failure) ? "The details are in " + log : "The cause: " + failure);
    }

    private synchronized boolean record(Throwable failure) {
        StringWriter text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        try {
            Files.createDirectories(log.getParent());
            boolean full = log.toFile().length() > LARGEST_LOG_BYTES;
            Files.writeString(
                    log,
                    Instant.now() + " " + text,
                    StandardOpenOption.CREATE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
