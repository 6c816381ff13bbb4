package org.commshed.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.FileProblem;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the worksheets of an XLSX file as rows of text. A formula gives the value that was saved with it. */
final class Worksheets {
    private static final long MAX_UNZIPPED_BYTES = 256L << 20;

    private Worksheets() {}

    /** Whether a file is a zip, as a workbook is. The older .xls is refused. */
    static boolean isWorkbook(Path file) {
        FileProblem.requireFile(file, TextFile.MAX_BYTES);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = Arrays.copyOf(in.readNBytes(8), 8);
            if (ReadableWorkbook.isOLE2Header(start)) {
                throw new FileProblem(
                        file, "this is an old or password-protected Excel file. Save it as .xlsx or .csv");
            }
            return ReadableWorkbook.isOOXMLZipHeader(start);
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    /** The names of the worksheets that are not hidden. */
    static List<String> names(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new FileProblem(file, "this archive is not an .xlsx workbook");
            }
            requireBounded(zip);
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
        return withWorkbook(
                file,
                workbook -> workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .map(sheet -> sheet.getName())
                        .toList());
    }

    /** Passes each row that is not blank to a visitor, until it returns false, and then returns false too. */
    static boolean read(Path file, String name, Predicate<Row> visitor) {
        return withWorkbook(file, workbook -> {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows =
                    workbook.findSheet(name).orElseThrow().openStream()) {
                return rows.map(row -> new Row(
                                row.getRowNum(),
                                row.stream().map(Worksheets::text).toList(),
                                '.'))
                        .filter(row -> !row.cells().stream().allMatch(String::isBlank))
                        .allMatch(visitor);
            }
        });
    }

    private interface Use<T> {
        T of(ReadableWorkbook workbook) throws IOException;
    }

    private static <T> T withWorkbook(Path file, Use<T> use) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return use.of(workbook);
        } catch (InvalidInputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with whichever exception it happens to meet.
            throw new FileProblem(file, "the workbook is damaged (" + e.getMessage() + ")", e);
        }
    }

    private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.getValue() instanceof BigDecimal number
                ? Sheet.Value.of(number.doubleValue()).text()
                : cell.getText();
    }

    /** The sizes that an archive states may be false, so what comes out of it is counted. */
    private static void requireBounded(ZipFile zip) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > MAX_UNZIPPED_BYTES) {
                        throw new IOException("unzipped, the workbook is larger than the limit of "
                                + (MAX_UNZIPPED_BYTES >> 20) + " MiB");
                    }
                }
            }
        }
    }
}
