package org.commshed.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.commshed.prediction.Catalog;
import org.junit.jupiter.api.Test;

class ModelReferenceTest {
    @Test
    void thePageIsCurrent() throws IOException {
        Path page = Path.of(System.getProperty("commshed.root", ".."), "docs", "models.md");
        String expected = new ModelReference(Catalog.installed()).markdown();
        if (Boolean.getBoolean("commshed.updateDocs")) {
            Files.createDirectories(page.getParent());
            Files.writeString(page, expected);
        }

        assertThat(Files.exists(page) ? Files.readString(page).replace("\r\n", "\n") : "")
                .withFailMessage("docs/models.md is stale. Rewrite it with: %s", ModelReference.COMMAND)
                .isEqualTo(expected);
    }
}
