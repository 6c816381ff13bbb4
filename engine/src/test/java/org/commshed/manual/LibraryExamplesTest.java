package org.commshed.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the examples of docs/library.md, and runs them as programs of their own. */
class LibraryExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```");
    private static final Pattern SERVICE = Pattern.compile("echo (\\w+) > plugin/(\\S+)");
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    @Test
    void thePlugInsCoverageIsThatOfFreeSpaceLessItsTwelveDecibels() throws IOException {
        String page = Files.readString(TestData.own("docs/library.md"));
        assertThat(compile(page)).containsExactly("Cover", "Orchard");
        Matcher service = SERVICE.matcher(page);
        assertThat(service.find()).isTrue();
        Path registration = folder.resolve(service.group(2));
        Files.createDirectories(registration.getParent());
        Files.writeString(registration, service.group(1));

        assertThat(meanLevelDbm("free-space") - meanLevelDbm("orchard")).isCloseTo(12, within(0.01));
    }

    private List<String> compile(String page) throws IOException {
        List<String> names = new ArrayList<>();
        for (Matcher example = EXAMPLE.matcher(page); example.find(); ) {
            names.add(example.group(2));
            Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int exit = ToolProvider.getSystemJavaCompiler()
                    .run(null, errors, errors, "-proc:none", "-cp", CLASS_PATH, source.toString());
            assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        }
        return names;
    }

    /** Runs the first example on the sample, and has GDAL average the file that it writes. */
    private double meanLevelDbm(String model) {
        Path out = folder.resolve(model + ".tif");
        String printed = TestData.run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                CLASS_PATH + File.pathSeparator + folder,
                "Cover",
                TestData.own("sample-projects/jacksboro"),
                model,
                out);
        assertThat(printed).containsPattern("[1-9]\\d*.\\d km2 covered");
        Matcher mean = Pattern.compile("STATISTICS_MEAN=(\\S+)").matcher(TestData.run("gdalinfo", "-stats", out));
        assertThat(mean.find()).isTrue();
        return Double.parseDouble(mean.group(1));
    }
}
