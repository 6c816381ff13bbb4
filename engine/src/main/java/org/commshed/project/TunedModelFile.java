package org.commshed.project;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commshed.calibration.TunedModel;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.commshed.table.TextFile;

/** A tuned model in a file of its own, to take to another project or to the command line. It is JSON, like a project. */
public final class TunedModelFile {
    private static final long MAX_BYTES = 256L << 20;

    private TunedModelFile() {}

    record Content(TunedModel tunedModel) {}

    public static void write(TunedModel model, Path file) {
        AtomicFiles.write(file, draft -> Files.writeString(draft, ProjectJson.write(new Content(model), file)));
    }

    /**
     * Reads a model. For a project, follow with {@link TunedModel#boundTo}.
     *
     * @throws FileProblem if it is missing, damaged or from a newer release
     */
    public static TunedModel read(Path file) {
        FileProblem.requireFile(file, MAX_BYTES);
        try (Reader text = TextFile.open(file).reader()) {
            return ProjectJson.read(text, file, Content.class, "tuned model").tunedModel();
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        } catch (FileProblem e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()), e);
        }
    }
}
