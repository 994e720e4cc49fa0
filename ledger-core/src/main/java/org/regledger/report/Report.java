package org.regledger.report;

import java.util.Arrays;
import java.util.List;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.input.Names;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.quantity.Unreadable;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** The reports of one firm. Their names and columns are a public interface. */
public enum Report {
    RAB("The RAB roll-forward, by year.", RabReports.RAB),
    REVENUE("The building blocks and the allowed revenue, by year.", RevenueReports.REVENUE),
    RETURNS("Allowed, implied and realised rates of return, by year.", ReturnReports.RETURNS),
    PERIODS("NPV=0 and the rate of return, by period.", ValueReports.PERIODS),
    LIFE("The NPV and rate of return over all periods, with its causes.", ValueReports.LIFE),
    CHECKS("Every check made, and what it found.", CheckReport.CHECKS),
    ASSETS("The RAB roll-forward, by year and asset class.", RabReports.ASSETS),
    TAX("The tax block, by year.", RevenueReports.TAX),
    NPV_CAUSES("Why each period's NPV is not zero.", ValueReports.NPV_CAUSES),
    RETURN_CAUSES("Why the realised return differs from the allowed, by year.", ReturnReports.CAUSES),
    OVERS_AND_UNDERS("Actual against allowed revenue, as a running account.", RevenueReports.OVERS_AND_UNDERS),
    UNSETTLED("What is still owed after the fact.", ValueReports.UNSETTLED),
    SETTLED("What was owed after the fact and has been settled.", ValueReports.SETTLED),
    LINES("Every input and line of the model, by year and member.", new LineReport()),
    BILLS("The average bill and price, and their real change, by year.", BillReport.BILLS);

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // A definition does not change once it is built.
    private final ReportDefinition definition;

    Report(String description, ReportDefinition definition) {
        this.description = description;
        this.definition = definition;
    }

    /** The report with this name, or a {@link Refusal} that offers the nearest. */
    public static Report named(String name) {
        return Arrays.stream(values())
                .filter(report -> report.key().equals(Names.plain(name).replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        Place.NONE,
                        "report",
                        "there is no report " + Unreadable.quote(name),
                        Names.suggest(
                                name, Arrays.stream(values()).map(Report::key).toList())));
    }

    public String key() {
        return Names.of(this);
    }

    public String description() {
        return description;
    }

    public List<Column> columns() {
        return definition.columns();
    }

    /** Whether it can be shown on the actual basis as well as the allowed. */
    public boolean hasBasis() {
        return this == RAB || this == ASSETS || this == LINES;
    }

    /** The report's rows. A basis is ignored by a report that has only one. */
    public Table of(FirmModel model, ReportOptions options) {
        return definition.table(model, hasBasis() ? options : options.withBasis(Basis.ALLOWED));
    }
}
