package org.commshed.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookLimitsTest {
    @TempDir
    Path folder;

    /** A worksheet has 2²⁰ rows, and the headings take one. */
    @Test
    void moreRowsThanAWorksheetHoldsAreRefusedAndLeaveNoFile() {
        Sheet sheet = new Sheet("Rows", List.of("a"), Collections.nCopies(1 << 20, List.of()));

        assertThatThrownBy(() -> TableFiles.write(folder.resolve("a.xlsx"), List.of(sheet)))
                .hasMessageContainingAll("a.xlsx", "at most 1048575 rows", "CSV");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aWorkbookThatUnzipsPastTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                zip.write(mebibyte);
            }
        }

        assertThatThrownBy(() -> Table.open(file, List.of())).hasMessageContainingAll("a.xlsx", "limit of 256 MiB");
    }
}
