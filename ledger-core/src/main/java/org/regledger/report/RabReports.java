package org.regledger.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.ClassRoll;
import org.regledger.formula.Term;

/** The roll-forward, whole and by asset class. */
final class RabReports {
    record ClassRow(YearRow year, ClassRoll assets) {
        Term line(String name) {
            return assets.line(name, year.index());
        }

        Term money(String name) {
            return year.restated(name, line(name), this::line);
        }

        String status() {
            if (!assets.vintages().depreciates()) {
                return Math.abs(line("closing_rab").value()) == 0 ? "empty" : "not_depreciated";
            }
            if (year.year() < assets.vintages().inServiceFrom()) {
                return "not_in_service";
            }
            boolean spent = Math.abs(line("closing_rab").value())
                    <= 1e-9 * year.period().scale();
            return !spent
                    ? "in_service"
                    : assets.vintages().retiredBy(year.year()).value() == 0 ? "empty" : "fully_depreciated";
        }
    }

    static final Layout<YearRow> RAB = rollForward(YearRow.layout(row -> true), YearRow::money)
            .line("rate_base", "The base that earns the return, where that is not the opening RAB.", YearRow::money)
            .priced(YearRow::deflator);

    static final Layout<ClassRow> ASSETS = rollForward(
                    new Layout<>(RabReports::classRows)
                            .year(
                                    "year",
                                    "The regulatory year.",
                                    row -> row.year().year())
                            .text(
                                    "period",
                                    "The id of the determination that covers the year.",
                                    row -> row.year().period().terms().id())
                            .text(
                                    "asset",
                                    "The asset class.",
                                    row -> row.assets().name()),
                    ClassRow::money)
            .money(
                    "fully_depreciated",
                    "What all assets whose life has ended were added at, never restated for inflation.",
                    row -> row.assets().vintages().retiredBy(row.year().year()))
            .text(
                    "status",
                    "in_service, not_in_service, fully_depreciated, not_depreciated (such as land) or empty.",
                    ClassRow::status)
            .priced(row -> row.year().deflator());

    private RabReports() {}

    private static List<ClassRow> classRows(FirmModel model, ReportOptions options) {
        List<ClassRow> rows = new ArrayList<>();
        for (YearRow year : YearRow.all(model, options)) {
            for (ClassRoll assets : year.period().model().assetClasses(options.basis())) {
                if (!assets.isUnused()) {
                    rows.add(new ClassRow(year, assets));
                }
            }
        }
        return rows;
    }

    private static <R> Layout<R> rollForward(Layout<R> layout, BiFunction<R, String, Term> line) {
        return layout.line("opening_rab", "The RAB at the year's start.", line)
                .line("capex", "Capital expenditure, with any half-year allowance.", line)
                .line("disposals", "Assets sold; subtracted.", line)
                .line("contributions", "Capex paid for by customers; subtracted.", line)
                .line("indexation", "Inflation on the opening RAB.", line)
                .line("capitalised_return", "Interest during construction.", line)
                .line("depreciation", "Depreciation before indexation is netted off; subtracted.", line)
                .line("adjustment", "RAB adjustments and settlements.", line)
                .line("closing_rab", "The RAB at the year's end.", line);
    }
}
