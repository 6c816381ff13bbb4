package org.commshed.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Prints a tree as {@link JsonNode#toPrettyString} does, without the tenth of a second that its mapper takes to set up. */
final class JsonText {
    private JsonText() {}

    static String of(JsonNode tree) {
        StringWriter text = new StringWriter();
        try (JsonParser tokens = tree.traverse();
                JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            tokens.nextToken();
            json.copyCurrentStructure(tokens);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
