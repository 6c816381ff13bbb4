package org.commshed.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.commshed.model.InvalidInputException;

/** A file that cannot be read or written. The message starts with its name. */
public class FileProblem extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public FileProblem(Path file, String cause) {
        super(file + ": " + cause);
    }

    public FileProblem(Path file, String cause, Throwable origin) {
        super(file + ": " + cause, origin);
    }

    /** A fault on one line, counted from 1. */
    public static FileProblem atLine(Path file, long line, String cause) {
        return new FileProblem(file, "line " + line + ": " + cause);
    }

    /** An input or output failure, in words. */
    public static FileProblem of(Path file, IOException e) {
        String cause;
        if (e instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileAlreadyExistsException exists) {
            cause = exists.getFile() + " is in the way";
        } else if (e instanceof EOFException) {
            cause = "the file is cut short";
        } else if (e instanceof FileSystemException system && system.getReason() != null) {
            cause = system.getReason();
        } else {
            cause = Objects.requireNonNullElse(e.getMessage(), "the file is damaged");
        }
        return new FileProblem(file, cause, e);
    }

    /** Reads from a file. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    /** Runs a reader, and puts the file's name before whatever it refuses or fails at. */
    public static <T> T naming(Path file, Reading<T> reading) {
        try {
            return reading.read();
        } catch (IOException e) {
            throw of(file, e);
        } catch (FileProblem e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()), e);
        }
    }

    /** Checks that a file is there to be read, and is no larger than a limit. Returns its size. */
    public static long requireFile(Path file, long maxBytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileProblem(file, "this is a folder, and a file is needed");
            }
            long size = Files.size(file);
            if (size == 0) {
                throw new FileProblem(file, "the file is empty");
            }
            if (size > maxBytes) {
                throw new FileProblem(file, "the file is larger than the limit of " + (maxBytes >> 20) + " MiB");
            }
            return size;
        } catch (IOException e) {
            throw of(file, e);
        }
    }
}
