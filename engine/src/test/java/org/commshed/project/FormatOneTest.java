package org.commshed.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.commshed.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds format 1 still. The fixture was not saved by the program: add to it, and never regenerate it. */
class FormatOneTest {
    private static final Path FIXTURE = TestData.own("engine/src/test/resources/format-1/project.commshed");
    private static final Path PAGE = TestData.own("docs/project-format.md");

    @TempDir
    Path folder;

    @Test
    void opensAndSavesBackTheSameJson() throws IOException {
        ProjectFolder copy = new ProjectFolder(folder);
        Files.copy(FIXTURE, copy.file());
        Project opened = copy.read();

        copy.save(opened);

        assertThat(json(copy.file())).isEqualTo(json(FIXTURE));
        assertThat(copy.read()).isEqualTo(opened);
    }

    @Test
    void theFixtureFillsEveryComponentOfEveryRecord() throws ReflectiveOperationException {
        Map<String, Boolean> filled = new TreeMap<>();

        visit(ProjectFolder.at(FIXTURE).read(), filled);

        assertThat(filled).containsKeys("TunedCell.correction", "Climate.dn75", "Coupling.filter");
        assertThat(filled.keySet().stream().filter(name -> !filled.get(name))).isEmpty();
    }

    @Test
    void thePageNamesEveryKey() throws IOException {
        Set<String> keys = new TreeSet<>();
        Pattern.compile("\"([a-z]\\w*)\":")
                .matcher(Files.readString(FIXTURE))
                .results()
                .forEach(key -> keys.add(key.group(1)));

        assertThat(Files.readString(PAGE).split("\\W+")).isNotEmpty().containsAll(keys);
    }

    @Test
    void thePagesSmallestProjectOpens() throws IOException {
        ProjectFolder smallest = new ProjectFolder(folder);
        Files.writeString(smallest.file(), Files.readString(PAGE).split("```(json)?")[1]);

        assertThat(smallest.read().name()).isEqualTo("Empty");
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Notes for each component under a value whether it is ever other than null, empty, zero or false. */
    private static void visit(Object value, Map<String, Boolean> filled) throws ReflectiveOperationException {
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                visit(item, filled);
            }
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = component.getAccessor().invoke(value);
                boolean blank = part == null
                        || List.of(List.of(), Map.of(), "", 0, 0.0, false).contains(part);
                filled.merge(value.getClass().getSimpleName() + "." + component.getName(), !blank, Boolean::logicalOr);
                visit(part, filled);
            }
        }
    }
}
