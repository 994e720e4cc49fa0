package org.regledger.app.sheets.template;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.regledger.decision.Determination;
import org.regledger.input.Group;
import org.regledger.input.Key;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.RateMethods;
import org.regledger.input.Shapes;

/** A blank spreadsheet for a firm, one determination of these years, and any other decisions. */
public record Template(int firstYear, int years, Optional<TemplateRules> rules) {
    private static final int USUAL_YEARS = 5;
    private static final Key<Integer> FIRST_YEAR = Determination.FIRST_YEAR.asOptional();
    private static final Key<Integer> YEARS =
            Key.optional("years", Shapes.whole(1, Limits.PERIOD_YEARS), "How many years.");

    /** For the period as typed, or else for five years from the next. Throws a {@link Refusal}. */
    public static Template of(@Nullable String firstYear, @Nullable String years) {
        Mapping typed = firstYear == null ? Mapping.EMPTY : Mapping.EMPTY.with(FIRST_YEAR.name(), firstYear);
        return Group.of(
                        fields -> new Template(
                                fields.find(FIRST_YEAR)
                                        .orElseGet(() -> java.time.Year.now(ZoneOffset.UTC)
                                                        .getValue()
                                                + 1),
                                fields.find(YEARS).orElse(USUAL_YEARS),
                                Optional.empty()),
                        FIRST_YEAR,
                        YEARS)
                .parse(years == null ? typed : typed.with(YEARS.name(), years), RateMethods.NONE);
    }

    /** The same years, with a rulebook's inputs in place of the built-in model's keys. */
    public Template under(TemplateRules rulebook) {
        return new Template(firstYear, years, Optional.of(rulebook));
    }

    private List<TemplateForm> forms() {
        return rules.map(own -> new RulebookForms(own, firstYear, years).all())
                .orElseGet(() -> new Forms(firstYear, years).all());
    }

    public byte[] xlsx() throws IOException {
        return FormWorkbook.write(forms());
    }

    /** The same sheets one below another, with the guide as comments. */
    public byte[] csv() throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter out = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (TemplateForm form : forms()) {
                for (List<TemplateCell> row : form.rows()) {
                    out.printRecord(row.stream()
                            .map(box -> row.size() == 1 && box.look() != TemplateCell.Look.SECTION
                                    ? "# " + box.text()
                                    : box.text().isEmpty() ? null : box.text()));
                }
                out.println();
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
