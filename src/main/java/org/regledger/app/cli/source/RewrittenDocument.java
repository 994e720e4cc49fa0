package org.regledger.app.cli.source;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.regledger.app.files.FileType;
import org.regledger.input.Json;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Place;
import org.regledger.input.Problem;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;

/**
 * A document that the command line has changed, as JSON to send. Each value has a line to itself, so that a problem which
 * the server finds can be put back where the user typed it.
 */
final class RewrittenDocument {
    private final StringBuilder json = new StringBuilder();
    /** Where the value on each line was typed. */
    private final List<Place> places = new ArrayList<>();

    RewrittenDocument(Node document) {
        write("", document);
    }

    /** The body of a request, of type {@link FileType#JSON}. */
    byte[] bytes() {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The problem at its place in the user's own file. */
    Problem placed(Problem problem) {
        int line = problem.place().line();
        Place place = line > 0 && line <= places.size() ? places.get(line - 1) : Place.NONE;
        return new Problem(place, problem.field(), problem.cause(), problem.remedy());
    }

    private void write(String lead, Node node) {
        json.append(places.isEmpty() ? "" : "\n").append(lead);
        places.add(node.place());
        if (node instanceof Mapping mapping) {
            json.append('{');
            String comma = "";
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                write(comma + Json.write(Scalar.of(entry.getKey())) + ":", entry.getValue());
                comma = ",";
            }
            json.append('}');
        } else if (node instanceof Sequence list) {
            json.append('[');
            for (int i = 0; i < list.items().size(); i++) {
                write(i == 0 ? "" : ",", list.items().get(i));
            }
            json.append(']');
        } else {
            json.append(Json.write(node));
        }
    }
}
