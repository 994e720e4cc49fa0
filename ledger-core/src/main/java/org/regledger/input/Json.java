package org.regledger.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.regledger.quantity.Unreadable;

/** Documents as JSON, with every number's text kept as it was typed. */
public final class Json {
    // Jackson's own limits give no line or field. No number is converted here, so its shape can refuse it instead.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.FILE_BYTES)
                    .maxNameLength(Limits.FILE_BYTES)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final JsonParser parser;
    private int values;

    private Json(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads one document, or throws a {@link Refusal}. */
    public static Node read(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            Json json = new Json(parser);
            if (parser.nextToken() == null) {
                throw Refusal.invalid("", "the document is empty", "Send a JSON object.");
            }
            Node document = json.value(json.place(), 0);
            if (parser.nextToken() != null) {
                throw new Refusal(
                        Refusal.Reason.INVALID,
                        json.place(),
                        "",
                        "there is more after the document",
                        "Keep one document in a file.");
            }
            return document;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            // Jackson's message goes on to name its own settings, which mean nothing to a user.
            String cause = e.getOriginalMessage().split(":? \\(|: enable|: was |: expected|\\R", 2)[0];
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    Place.line(at == null ? 0 : Math.max(0, at.getLineNr())),
                    "",
                    "this is not valid JSON (" + cause + ")",
                    "Check the quotes, commas and brackets here.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Place place() {
        return Place.line(parser.currentTokenLocation().getLineNr());
    }

    private Node value(Place place, int depth) throws IOException {
        if (depth > Limits.NESTING || ++values > Limits.VALUES) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    place,
                    "",
                    "the document is past the limit of " + Limits.NESTING + " levels or " + Limits.VALUES + " values",
                    "Flatten or split it.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(place, depth);
            case START_ARRAY -> sequence(place, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Scalar(parser.getText(), Scalar.Type.NUMBER, place);
            case VALUE_TRUE, VALUE_FALSE -> new Scalar(parser.getText(), Scalar.Type.BOOLEAN, place);
            case VALUE_NULL -> new Scalar("null", Scalar.Type.NULL, place);
            default -> new Scalar(parser.getText(), Scalar.Type.TEXT, place);
        };
    }

    private Node mapping(Place place, int depth) throws IOException {
        Map<String, Node> entries = new Mapping.Unshared();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place keyPlace = place();
            parser.nextToken();
            if (entries.put(key, value(keyPlace, depth + 1)) != null) {
                throw new Refusal(
                        Refusal.Reason.INVALID,
                        keyPlace,
                        "",
                        Unreadable.quote(key) + " is given twice",
                        "Remove one of them.");
            }
        }
        return new Mapping(entries, place);
    }

    private Node sequence(Place place, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(place(), depth + 1));
        }
        return new Sequence(items, place);
    }

    /** The document on one line. The same document always gives the same text. */
    public static String write(Node node) {
        return write(node, false);
    }

    public static String indented(Node node) {
        return write(node, true);
    }

    private static String write(Node node, boolean indent) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(node, indent ? out.useDefaultPrettyPrinter() : out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(Node node, JsonGenerator out) throws IOException {
        if (node instanceof Mapping mapping) {
            out.writeStartObject();
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                out.writeFieldName(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (node instanceof Sequence sequence) {
            out.writeStartArray();
            for (Node item : sequence.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (node instanceof Scalar scalar) {
            switch (scalar.type()) {
                case TEXT -> out.writeString(scalar.text());
                case NUMBER -> out.writeNumber(scalar.text());
                case BOOLEAN -> out.writeBoolean(Boolean.parseBoolean(scalar.text()));
                case NULL, INVALID -> out.writeNull();
            }
        }
    }
}
