package org.regledger.app.sheets.template;

import java.util.List;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.input.Shape;

/**
 * One cell of the template.
 *
 * @param choices what it offers in a list
 */
record TemplateCell(String text, Look look, List<String> choices) {
    enum Look {
        TITLE,
        HEADING,
        SECTION,
        LABEL,
        NOTE,
        /** To fill in with a figure. */
        FIGURE,
        /** To fill in with words, which a spreadsheet must not convert: 06-30 is no date. */
        WORDS,
        DATE
    }

    static TemplateCell of(String text, Look look) {
        return new TemplateCell(text, look, List.of());
    }

    static TemplateCell input(FieldPath field) {
        Shape<?> shape = field.item();
        return switch (shape.kind()) {
            case AMOUNT, RATE, WHOLE -> of("", Look.FIGURE);
            case DATE -> of("", Look.DATE);
            default -> new TemplateCell("", Look.WORDS, field.isList() ? List.of() : shape.choices());
        };
    }
}
