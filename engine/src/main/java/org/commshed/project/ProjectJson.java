package org.commshed.project;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.FileProblem;
import org.commshed.table.TextFile;

/** A project as JSON: its records by their own names in {@code snake_case}, with paths relative to its folder. */
final class ProjectJson {
    /** The version of the file format that is written. */
    static final int FORMAT = 1;

    private static final long MAX_BYTES = 256L << 20;
    private static final String FOLDER = "folder";
    /** The file is held as a tree, at some 50 bytes for each name, value and bracket. */
    private static final long MOST_TOKENS = Runtime.getRuntime().maxMemory() / 80;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .addModule(new SimpleModule()
                    .addSerializer(Path.class, new PathWriter())
                    .addDeserializer(Path.class, new PathReader()))
            .build();

    private ProjectJson() {}

    static String write(Record content, Path folder) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        String body = MAPPER.writer(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter))
                .withAttribute(FOLDER, folder)
                .writeValueAsString(content);
        return "{\n  \"format\": " + FORMAT + "," + body.substring(1) + "\n";
    }

    /**
     * Reads any record that {@link #write} wrote. Messages call it a {@code kind}.
     *
     * @throws FileProblem saying where and why it cannot
     */
    static <T extends Record> T read(Path file, Path folder, Class<T> type, String kind) {
        FileProblem.requireFile(file, MAX_BYTES);
        return FileProblem.naming(file, () -> {
            try (Reader text = TextFile.open(file).reader()) {
                return read(text, folder, type, kind);
            }
        });
    }

    private static <T extends Record> T read(Reader text, Path folder, Class<T> type, String kind) throws IOException {
        ObjectNode root = parse(text, kind);
        JsonNode format = root.path("format");
        if (!format.isIntegralNumber() || format.asLong() < 1) {
            throw new InvalidInputException("this is not a Commshed " + kind + ": it has no format number");
        }
        if (format.asLong() > FORMAT) {
            throw new InvalidInputException("it was saved by a newer Commshed, in format " + format
                    + "; this one reads up to format " + FORMAT + ". Update Commshed to open it");
        }
        root.remove("format");
        RecordShape.complete(root, type, "");
        try {
            return MAPPER.readerFor(type).withAttribute(FOLDER, folder).readValue(root);
        } catch (JsonMappingException e) {
            String where = e.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining())
                    .replaceFirst("^\\.", "");
            throw new InvalidInputException((where.isEmpty() ? "" : where + ": ") + cause(e), e);
        }
    }

    private static ObjectNode parse(Reader text, String kind) throws IOException {
        try {
            if (MAPPER.readTree(text) instanceof ObjectNode root) {
                return root;
            }
            throw new InvalidInputException("this is not a Commshed " + kind);
        } catch (StreamConstraintsException e) {
            throw new InvalidInputException(
                    "the file is past the limit of " + StreamReadConstraints.DEFAULT_MAX_DEPTH + " levels, of "
                            + StreamReadConstraints.DEFAULT_MAX_STRING_LEN + " characters in a text, or of the "
                            + MOST_TOKENS + " names and values that fit in memory",
                    e);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
            throw new InvalidInputException(
                    line + "the file is damaged or is not a Commshed " + kind + " ("
                            + e.getOriginalMessage().split("[:(\n]", 2)[0].strip() + ")",
                    e);
        }
    }

    private static String cause(JsonMappingException e) {
        if (e.getCause() instanceof InvalidInputException invalid) {
            return String.valueOf(invalid.getMessage());
        }
        if (e instanceof UnrecognizedPropertyException) {
            return "this version of Commshed does not know this entry";
        }
        return e instanceof InvalidFormatException format
                ? "'" + format.getValue() + "' is not valid here"
                : "this is the wrong kind of value";
    }

    private static final class PathWriter extends JsonSerializer<Path> {
        @Override
        public void serialize(Path path, JsonGenerator json, SerializerProvider context) throws IOException {
            Path folder = (Path) context.getAttribute(FOLDER);
            Path stored = Objects.equals(folder.getRoot(), path.getRoot()) ? folder.relativize(path) : path;
            json.writeString(stored.toString().replace(File.separatorChar, '/'));
        }
    }

    private static final class PathReader extends JsonDeserializer<Path> {
        @Override
        public Path deserialize(JsonParser json, DeserializationContext context) throws IOException {
            String text = context.readValue(json, String.class);
            try {
                return ((Path) context.getAttribute(FOLDER)).resolve(text).normalize();
            } catch (InvalidPathException e) {
                throw context.weirdStringException(text, Path.class, "not a path");
            }
        }
    }
}
