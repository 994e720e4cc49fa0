package org.regledger.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.Lists;

/** One year of a period, as a report shows it. */
record YearRow(Deflator deflator, Deflator actualDeflator, int index) {
    static List<YearRow> all(FirmModel model, ReportOptions options) {
        return Lists.flatMap(model.periods(), period -> {
            Deflator deflator = Deflator.of(model, period, options.basis(), options);
            Deflator actual = Deflator.of(model, period, Basis.ACTUAL, options);
            return period.forecast().each(i -> new YearRow(deflator, actual, i));
        });
    }

    static YearRow nominal(PeriodModel period, int index) {
        return new YearRow(Deflator.none(period, Basis.ALLOWED), Deflator.none(period, Basis.ACTUAL), index);
    }

    /** A layout of the chosen years, which starts with the year and its period. */
    static Layout<YearRow> layout(Predicate<YearRow> chosen) {
        return new Layout<YearRow>((model, options) -> Lists.filter(all(model, options), chosen))
                .year("year", "The regulatory year, named by the calendar year in which it ends.", YearRow::year)
                .text(
                        "period",
                        "The id of the determination that covers the year.",
                        row -> row.period().terms().id());
    }

    PeriodModel period() {
        return deflator.period();
    }

    int year() {
        return period().forecast().year(index);
    }

    /** A line on the report's basis, in nominal terms. */
    Term line(String name) {
        return period().line(deflator.basis(), name, index);
    }

    /** A line of money, in the report's prices. */
    Term money(String name) {
        return restated(name, line(name), this::line);
    }

    /** A figure of this year in the report's prices, given the other lines of its firm or asset class. */
    Term restated(String name, Term nominal, Function<String, Term> beside) {
        return switch (name) {
            case "opening_rab" -> deflator.money(nominal, index - 1);
            case "indexation" -> deflator.indexation(nominal, beside.apply("opening_rab"), index);
            default -> money(nominal);
        };
    }

    /** A rate of return, in the report's prices. */
    Term rate(String name) {
        return rate(line(name));
    }

    Term money(Term nominal) {
        return deflator.money(nominal, index);
    }

    Term rate(Term nominal) {
        return deflator.rate(nominal, index);
    }

    Term realised(String name) {
        return actualDeflator.rate(period().line(Basis.ACTUAL, name, index), index);
    }

    Term realisedRate() {
        return realised("realised_rate");
    }
}
