package org.commshed.measurement;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.TextFile;
import org.commshed.task.Progress;
import org.commshed.vector.VectorFiles;

/** Reads drive-test logs. The format is found from the content. */
public final class Logs {
    private static final Pattern NEMO_RECORD =
            Pattern.compile("#(PRODUCT|FF|START),.*,.*|(GPS|CELLMEAS),\\d\\d:\\d\\d:.*");

    private Logs() {}

    /**
     * Recognises a log, and guesses what its columns mean.
     *
     * @throws FileProblem if it is neither a table nor a known kind of log
     */
    public static LogPreview preview(Path file) {
        return Guess.of(file, open(file));
    }

    /** Whether a file looks like a log of measurements, rather than a list of sites, an overlay or anything else. */
    public static boolean recognises(Path file) {
        try {
            // A vector file is read whole, so only those that could be a log are tried.
            if (VectorFiles.recognises(file) && !file.toString().matches("(?i).*\\.km[lz]")) {
                return false;
            }
            LogPreview preview = preview(file);
            LogPreview.Question question = preview.question();
            if (preview.format() == LogFormat.POINTS) {
                return question == null;
            }
            boolean named = preview.mapping()
                    .heading(Role.LEVEL)
                    .or(() -> preview.mapping().heading(Role.PATH_LOSS))
                    .filter(heading -> !Column.key(heading).startsWith("loss"))
                    .isPresent();
            if (preview.format() == LogFormat.TABLE
                    && !named
                    && preview.headings().stream()
                            .map(Column::key)
                            .anyMatch(key -> key.matches("(azimuth|e?i?rp|height|power).*"))) {
                return false;
            }
            return question == null
                    || preview.format() != LogFormat.TABLE
                    || (question.role() == Role.LEVEL ? !question.likely().isEmpty() : named);
        } catch (FileProblem e) {
            return false;
        }
    }

    /**
     * Reads a survey's samples, of which there is at least one. They depend only on its path, its mapping and whether it
     * is of the uplink.
     *
     * @throws FileProblem if the mapping is not complete, or no row can be used
     */
    public static Samples read(Survey survey, Progress progress) {
        progress.describe("Reading " + survey.path().getFileName());
        if (!survey.mapping().isComplete()) {
            LogPreview.Question question = preview(survey.path()).question();
            throw new FileProblem(
                    survey.path(),
                    question == null
                            ? "a survey needs columns for latitude, longitude, and a level or a path loss"
                            : question.text());
        }
        return SampleReader.read(survey, open(survey.path()), progress);
    }

    private static Sheet open(Path file) {
        if (VectorFiles.recognises(file)) {
            return ListedSheet.ofPoints(VectorFiles.open(file, null));
        }
        if (DataFiles.start(file).startsWith("PK")) {
            return new TableSheet(file);
        }
        TextFile text = TextFile.open(file);
        List<String> lines = text.firstLines(20);
        String start = String.join("\n", lines).stripLeading();
        if (lines.stream().anyMatch(line -> NEMO_RECORD.matcher(line).matches())) {
            return new NemoSheet(text);
        } else if (start.startsWith("{") && start.contains("\"opName\"")) {
            return ListedSheet.ofSigCap(text);
        }
        return new TableSheet(file);
    }
}
