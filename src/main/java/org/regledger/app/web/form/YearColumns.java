package org.regledger.app.web.form;

import java.util.List;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.decision.Determination;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Scalar;
import org.regledger.input.Shapes;

/**
 * The years of a form's grid, as far as its boxes tell them.
 *
 * @param first 0 until it is typed
 * @param count 0 until it is known
 */
public record YearColumns(int first, int count) {
    public static final YearColumns NONE = new YearColumns(0, 0);

    /**
     * A decision within a period runs to that period's end.
     *
     * @param periods those in which it may fall, the likeliest first
     */
    public static YearColumns of(FormValues typed, List<Determination> periods) {
        if (year(typed.text("year")) > 0) {
            return new YearColumns(year(typed.text("year")), 1);
        }
        int from = year(typed.text("from_year"));
        if (from > 0) {
            return new YearColumns(
                    from,
                    periods.stream()
                            .filter(period -> period.covers(from))
                            .mapToInt(period -> period.lastYear() - from + 1)
                            .findFirst()
                            .orElse(0));
        }
        return new YearColumns(
                year(typed.text("first_year")),
                Shapes.whole(1, Limits.PERIOD_YEARS)
                        .attempt(Scalar.of(typed.text("years").strip()))
                        .orElse(0));
    }

    private static int year(String text) {
        return YearLabel.of(CellReader.cell(text, ""))
                .filter(year -> !year.isCount())
                .map(YearLabel::number)
                .orElse(0);
    }

    int last() {
        return first + Math.max(count, 1) - 1;
    }

    public Mapping json() {
        return Mapping.EMPTY.with("first", Scalar.of(first)).with("count", Scalar.of(count));
    }
}
