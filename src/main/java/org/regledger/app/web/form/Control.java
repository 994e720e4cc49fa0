package org.regledger.app.web.form;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.input.Key;
import org.regledger.input.Node;

/** A part of a form: one field, or several under a heading. */
public sealed interface Control permits Field, Section {
    /** Its path, as a problem would name it: {@code wacc.gearing} or {@code assets[0].name}. */
    String name();

    Key<?> key();

    /** Whether nothing is typed in it. */
    boolean isBlank();

    /** What is typed, as a file would give it. The reader notes any text that cannot be read. */
    Node read(CellReader reader);

    /** Itself and all within it. */
    Stream<Control> all();

    default Stream<Field> fields() {
        return all().filter(Field.class::isInstance).map(Field.class::cast);
    }

    /** Its key's description. A rulebook's own words are left as they are. */
    default String hint() {
        return key().shape() instanceof FormShape
                ? key().description()
                : spoken(key().description()).replace('_', ' ');
    }

    /** Without the braces of a file's notation: {@code {real: 2020}} is "real 2020". */
    static String spoken(String text) {
        return Pattern.compile(":? ?\\{([^{}]*+)}")
                .matcher(text)
                .replaceAll(keys -> Matcher.quoteReplacement(
                        " " + keys.group(1).replace(": ...", "").replace(":", "")));
    }

    default String label() {
        return key().shape() instanceof FormShape<?> presented ? presented.label() : Labels.of(key().name());
    }
}
