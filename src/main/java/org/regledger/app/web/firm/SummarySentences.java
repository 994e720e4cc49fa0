package org.regledger.app.web.firm;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.decision.Determination;
import org.regledger.input.Names;
import org.regledger.quantity.YearEnd;
import org.regledger.report.internal.PriceLabel;
import org.regledger.report.internal.UnitSize;
import org.regledger.review.internal.Bridge;
import org.regledger.review.internal.RevenueCause;

/** The headline of a decision summary, in words that a board would use. */
final class SummarySentences {
    static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH);

    private static final Pattern SPOKEN_SCALE = Pattern.compile("(?i)(thousand|lakh|million|crore|billion)s?");

    private final FirmReports firm;
    private final TableFigures totals;
    private final Row decision;
    private final Optional<Row> previous;

    SummarySentences(FirmReports firm, TableFigures totals, Row decision, Optional<Row> previous) {
        this.firm = firm;
        this.totals = totals;
        this.decision = decision;
        this.previous = previous;
    }

    List<String> revenue(Determination period) {
        YearEnd yearEnd = firm.firm().yearEnd();
        String days = "from " + DAY.format(period.firstDay(0, yearEnd)) + " to " + DAY.format(period.lastDay(yearEnd));
        if (decision.number("allowed_revenue").orElse(0) == 0) {
            return List.of("No revenue is set for the period " + days + ".");
        }
        String may = firm.view().shown().scenario().isNone() ? " may collect " : " would collect ";
        String yearly = text("yearly_revenue").equals(text("allowed_revenue"))
                ? ""
                : ", or " + money(text("yearly_revenue")) + " a year";
        List<String> sentences = new ArrayList<>(
                List.of(firm.firm().name() + may + money(text("allowed_revenue")) + " " + days + yearly + "."));
        change("real_revenue_change")
                .ifPresent(change ->
                        sentences.add("After inflation, its yearly revenue is " + change + " the last period."));
        firm.options()
                .baseYear()
                .or(period.priceBasis()::constant)
                .ifPresent(year -> sentences.add("Amounts are in the prices of " + year + "."));
        return sentences;
    }

    List<String> against(String proposal, Bridge bridge) {
        double asked = bridge.total(Bridge.Year::from);
        double change = bridge.total(Bridge.Year::to) - asked;
        if (totals.roundsToZero("allowed_revenue", change)) {
            return List.of("The revenue is the same as in " + proposal + ".");
        }
        RevenueCause largest =
                Collections.max(bridge.causes(), Comparator.comparingDouble(cause -> Math.abs(total(bridge, cause))));
        double share = total(bridge, largest);
        return List.of(
                "The revenue is " + size(change) + (asked > 0 ? " (" + percent(change / asked) + ")" : "")
                        + (change > 0 ? " more" : " less") + " than in " + proposal + ".",
                "The largest cause is " + inWords(largest) + ", which " + (share > 0 ? "adds " : "takes off ")
                        + size(share) + ".");
    }

    private static String inWords(RevenueCause cause) {
        return switch (cause) {
            case RETURN -> "the rate of return";
            case OPENING_RAB -> "the opening RAB";
            case METHOD -> "a change of method";
            case YEARS -> "a change in the years covered";
            case OTHER -> "the sum of other changes";
            default -> Names.of(cause);
        };
    }

    private static double total(Bridge bridge, RevenueCause cause) {
        return bridge.total(year -> year.share(cause));
    }

    List<String> customers() {
        List<String> sentences = new ArrayList<>();
        if (has(decision, "average_bill")) {
            sentences.add("The average customer pays " + firm.firm().currency() + " " + text("average_bill") + " a year"
                    + afterInflation("real_bill_change"));
        }
        if (has(decision, "average_price")) {
            String unit = decision.text("volume_unit");
            sentences.add("The average price is " + firm.firm().currency() + " " + text("average_price") + " per "
                    + (unit.isEmpty() ? "unit" : unit) + afterInflation("real_price_change"));
        }
        return sentences;
    }

    private String afterInflation(String column) {
        return change(column)
                .map(change -> ", which after inflation is " + change + " the last period.")
                .orElse(".");
    }

    List<String> investors() {
        List<String> sentences = new ArrayList<>();
        if (has(decision, "allowed_rate")) {
            // A real rate is not to be set against a nominal one.
            sentences.add("The allowed return averages " + text("allowed_rate")
                    + previous.filter(row -> has(row, "allowed_rate"))
                            .filter(row -> row.text(PriceLabel.COLUMN).isEmpty()
                                    == decision.text(PriceLabel.COLUMN).isEmpty())
                            .map(row -> ", against "
                                    + totals.shown(row, "allowed_rate").text() + " in the last period.")
                            .orElse("."));
        }
        if (has(decision, "opening_rab") && has(decision, "closing_rab")) {
            sentences.add("The regulatory asset base (RAB) opens at " + money(text("opening_rab")) + " and closes at "
                    + money(text("closing_rab")) + ".");
        }
        return sentences;
    }

    /** Such as "2.5% higher than in". */
    private Optional<String> change(String column) {
        return decision.number(column).stream()
                .mapToObj(change -> percent(change).equals(percent(0))
                        ? "the same as in"
                        : percent(change) + (change > 0 ? " higher" : " lower") + " than in")
                .findFirst();
    }

    private static boolean has(Row row, String column) {
        return row.number(column).isPresent();
    }

    private String text(String column) {
        return totals.shown(decision, column).text();
    }

    private String size(double amount) {
        return money(totals.like("allowed_revenue", Math.abs(amount)));
    }

    private String money(String amount) {
        String currency = firm.firm().currency();
        Matcher scale = SPOKEN_SCALE.matcher(firm.firm().unit());
        if (scale.matches()) {
            return currency + " " + amount + " " + scale.group(1).toLowerCase(Locale.ROOT);
        }
        return UnitSize.of(firm.firm()).equals(OptionalDouble.of(1))
                ? currency + " " + amount
                : amount + " (" + FirmReports.units(firm.firm()) + ")";
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", Math.abs(100 * share));
    }
}
