package org.regledger.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.Actuals;
import org.regledger.formula.Figure;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.RateMethods;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.quantity.Amount;
import org.regledger.quantity.internal.Lists;
import org.regledger.rulebook.internal.Values;

/** Warns of inputs that are possible but are more likely a slip of sign, unit or decimal point. */
record MagnitudeChecks(PeriodModel period, PlausibilityChecks found) {
    private static final double LEAST_INFLATION = -0.05;
    private static final double MOST_INFLATION = 0.20;
    private static final double LEAST_RETURN = -0.02;
    private static final double MOST_RETURN = 0.30;
    // Well past the lumpiest capex, and well short of thousands typed as millions.
    private static final double OUT_OF_SCALE = 200;

    // A slipped decimal point is ten times out, give or take a real difference. Capex does come in lumps, or not at
    // all.
    private static final double FAR_FROM_ALLOWANCE = 5;
    private static final double FAR_ABOVE_ALLOWED_CAPEX = 8;
    private static final List<String> NOT_AMOUNTS = List.of("published", "rules", "months", "brought_forward");

    void run() {
        rates();
        neighbours("", period.terms().opened().stored());
        found.actuals().forEach(this::actuals);
    }

    private void rates() {
        for (int i = 0; i < period.forecast().years(); i++) {
            int year = period.forecast().year(i);

            range(year, "inflation", found.allowed("inflation", i).value(), LEAST_INFLATION, MOST_INFLATION);
            range(year, "cost_of_equity", found.allowed("cost_of_equity", i).value(), LEAST_RETURN, MOST_RETURN);
            range(year, "cost_of_debt", found.allowed("cost_of_debt", i).value(), LEAST_RETURN, MOST_RETURN);
            range(year, "allowed_rate", period.model().statedRate(i).value(), LEAST_RETURN, MOST_RETURN);
        }
    }

    private void range(int year, String line, double rate, double least, double most) {
        if (rate < least || rate > most) {
            found.warn(
                    year,
                    line,
                    line + " of " + Words.percent(rate) + " in " + year + " is outside the usual "
                            + Words.percent(least) + " to " + Words.percent(most) + ".");
        }
    }

    private void neighbours(String field, Node node) {
        if (node instanceof Mapping group && !RateMethods.isMethod(group)) {
            group.entries().forEach((key, value) -> neighbours(field.isEmpty() ? key : field + "." + key, value));
        } else if (node instanceof Sequence list && field.equals("assets")) {
            list.items()
                    .forEach(item -> neighbours(
                            field + "." + ((Mapping) item).text("name").orElseThrow(), item));
        } else if (node instanceof Sequence list
                && list.items().size() == period.forecast().years()
                && Lists.filter(NOT_AMOUNTS, field::startsWith).isEmpty()) {
            double[] sizes = new double[list.items().size()];
            Arrays.setAll(
                    sizes,
                    i -> list.items().get(i) instanceof Scalar number && number.type() == Scalar.Type.NUMBER
                            ? Math.abs(Double.parseDouble(number.text()))
                            : 0);
            outliers(field, sizes);
        }
    }

    // Against the median of the other years that are not zero, so that one slip does not make its neighbours suspect.
    private void outliers(String field, double[] sizes) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double size : sizes) {
            least = size == 0 ? least : Math.min(least, size);
            most = Math.max(most, size);
        }
        if (most < OUT_OF_SCALE * least) {
            return;
        }
        for (int i = 0; i < sizes.length; i++) {
            int own = i;
            double[] others = IntStream.range(0, sizes.length)
                    .filter(j -> j != own && sizes[j] != 0)
                    .mapToDouble(j -> sizes[j])
                    .sorted()
                    .toArray();
            if (others.length > 0
                    && sizes[i] != 0
                    && (isOutOfScale(sizes[i], others[(others.length - 1) / 2])
                            && isOutOfScale(sizes[i], others[others.length / 2]))
                    && (others.length > 1 || sizes[i] > others[0])) {
                found.warn(
                        period.forecast().year(i),
                        field,
                        field + " of " + Words.money(sizes[i]) + " in "
                                + period.forecast().year(i) + " is out of scale with other years, which are about "
                                + Words.money(others[others.length / 2]) + ". Check its unit.");
            }
        }
    }

    private static boolean isOutOfScale(double size, double usual) {
        return size >= OUT_OF_SCALE * usual || usual >= OUT_OF_SCALE * size;
    }

    private void actuals(Actuals actuals) {
        int index = actuals.year() - period.forecast().year(0);
        actuals.inflation()
                .ifPresent(rate ->
                        range(actuals.year(), "actual inflation", rate.value(), LEAST_INFLATION, MOST_INFLATION));

        againstForecast(
                actuals,
                "revenue",
                actuals.revenue(),
                found.allowed("allowed_revenue", index),
                FAR_FROM_ALLOWANCE,
                FAR_FROM_ALLOWANCE);
        againstForecast(
                actuals, "opex", actuals.opex(), found.allowed("opex", index), FAR_FROM_ALLOWANCE, FAR_FROM_ALLOWANCE);
        againstForecast(
                actuals,
                "depreciation",
                actuals.depreciation(),
                found.allowed("depreciation", index),
                FAR_FROM_ALLOWANCE,
                FAR_FROM_ALLOWANCE);
        againstForecast(
                actuals, "capex", capex(actuals), found.allowed("capex", index), FAR_ABOVE_ALLOWED_CAPEX, OUT_OF_SCALE);
        againstForecast(actuals, "tax", actuals.tax(), found.allowed("tax", index), OUT_OF_SCALE, OUT_OF_SCALE);
        actuals.values()
                .forEach((name, values) -> values.byMember()
                        .forEach((member, typed) -> period.model()
                                .line(Basis.ALLOWED, name, member, index)
                                .filter(forecast -> forecast instanceof Figure figure && figure.unit() == Unit.MONEY)
                                .ifPresent(forecast -> againstForecast(
                                        actuals,
                                        Values.field(name, member),
                                        Optional.of(new Amount(typed.at(0).decimal())),
                                        forecast,
                                        FAR_ABOVE_ALLOWED_CAPEX,
                                        FAR_ABOVE_ALLOWED_CAPEX))));
    }

    private static Optional<Amount> capex(Actuals actuals) {
        return actuals.byClass().isEmpty()
                ? actuals.spent().capex()
                : Stream.concat(Stream.of(actuals.spent()), actuals.byClass().values().stream())
                        .flatMap(spent -> spent.capex().stream())
                        .map(Amount::decimal)
                        .reduce(BigDecimal::add)
                        .map(Amount::new);
    }

    private void againstForecast(
            Actuals actuals, String line, Optional<Amount> typed, Term forecast, double timesAbove, double timesBelow) {
        double ratio = Math.abs(typed.map(Amount::value).orElse(0.0) / forecast.value());
        if (ratio > 0 && Double.isFinite(ratio) && (ratio >= timesAbove || ratio * timesBelow <= 1)) {
            found.warn(
                    actuals.year(),
                    "actual " + line,
                    actuals.id() + " gives " + line + " of " + typed.orElseThrow() + " against "
                            + Words.money(forecast.value()) + " allowed. Check its unit.");
        }
    }
}
