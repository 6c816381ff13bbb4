package org.commshed.project;

import java.nio.file.Files;
import java.nio.file.Path;
import org.commshed.calibration.TunedModel;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/** A tuned model in a file of its own, to take to another project or to the command line. It is JSON, like a project. */
public final class TunedModelFile {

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
        return ProjectJson.read(file, file, Content.class, "tuned model").tunedModel();
    }
}
