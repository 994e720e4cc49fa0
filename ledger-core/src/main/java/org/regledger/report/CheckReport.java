package org.regledger.report;

import java.util.List;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.input.Names;
import org.regledger.quantity.internal.Lists;
import org.regledger.table.Cell;
import org.regledger.table.Column;

/** Every check that was made. Its amounts are never restated. */
final class CheckReport {
    /** @param valuedIn the period whose prices the difference is in */
    record CheckRow(Check check, PeriodModel valuedIn) {}

    static final Layout<CheckRow> CHECKS = new Layout<>(CheckReport::rows)
            .text(
                    "check",
                    "npv, fundamental_theorem, continuity, settlement, published, rule, plausibility or risk_free.",
                    row -> row.check.name())
            .year("year", "The year that it is about; for a whole period, the first.", row -> row.check.year())
            .text(
                    "period",
                    "The id of the determination.",
                    row -> row.check.period().terms().id())
            .text("line", "The column, field or item that it is about.", row -> row.check.line())
            .text("status", "pass, fail, warn or not_assessable.", row -> Names.of(row.check.status()))
            .cell(
                    "difference",
                    Column.Type.NUMBER,
                    "How far out it is, in money that is never restated or, for a rate, as a fraction.",
                    row -> Cell.of(row.check.difference()))
            .cell(
                    "tolerance",
                    Column.Type.NUMBER,
                    "The difference within which it passes.",
                    row -> Cell.of(row.check.tolerance()))
            .text("message", "What was found, in words.", row -> row.check.message())
            .priced(row -> Deflator.none(row.valuedIn, Basis.ALLOWED));

    private CheckReport() {}

    // What is owed is valued at the end of the last period.
    private static List<CheckRow> rows(FirmModel model, ReportOptions options) {
        List<PeriodModel> periods = model.periods();
        return Lists.map(
                Check.all(model),
                check -> new CheckRow(
                        check, check.name().equals("settlement") ? periods.get(periods.size() - 1) : check.period()));
    }
}
