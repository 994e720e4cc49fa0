package org.regledger.calculation.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.Conventions;
import org.regledger.decision.Settles.Via;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Part;
import org.regledger.history.Settlement;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;

/**
 * One year of the overs-and-unders account. A positive balance is owed to the firm.
 *
 * @param allowed the revenue that stood when the year began
 * @param underRecovery allowed less collected, which enters the balance only under a revenue cap
 */
public record AccountYear(
        PeriodModel period,
        int index,
        Term opening,
        Term allowed,
        Term collected,
        Term underRecovery,
        Term interest,
        Term settled,
        Term closing) {
    static List<AccountYear> of(
            List<PeriodModel> periods, IntFunction<AmountsOwed> owed, Obligations obligations, TimeValue timeValue) {
        List<AccountYear> years = new ArrayList<>();
        List<Flow> paid = obligations.paidFlows(Settlement::isOfAccount);
        List<Flow> statedInterest = obligations.statedInterest(Settlement::isOfAccount);
        Term balance = Term.ZERO;
        for (int p = 0; p < periods.size(); p++) {
            PeriodModel period = periods.get(p);
            Scope scope = period.scope().part(Part.owed("overs and unders"));
            boolean capped = period.determination().conventions().control() == Conventions.Control.REVENUE_CAP;
            for (int i = 0; i < period.forecast().years(); i++) {
                int year = period.forecast().year(i);
                YearId when = period.determination().yearId(year);
                Term collected = period.model().revenueCollected(i).orElse(Term.NONE);
                if (years.isEmpty() && !collected.exists()) {
                    continue;
                }
                Term allowed =
                        scope.money("allowed_revenue", year, owed.apply(p).charged(i));
                Term under = scope.money("under_recovery", year, allowed.minus(collected));
                Term entered = capped && under.exists() ? under : Term.ZERO;
                List<Flow> payments = Lists.filter(paid, flow -> flow.when().equals(when));
                Term settled = scope.money("settled", year, Term.sum(payments, Flow::amount));
                Term opening = timeValue.broughtInto(balance, when);
                Term closing = scope.money(
                        "closing_balance",
                        year,
                        timeValue
                                .withInterest(opening, when)
                                .plus(entered.times(timeValue.toYearEnd(when, Via.REVENUE)))
                                .plus(timeValue.atYearEnd(statedInterest, when))
                                .minus(timeValue.atYearEnd(payments, when)));
                years.add(new AccountYear(
                        period,
                        i,
                        opening,
                        allowed,
                        collected,
                        under,
                        scope.money(
                                "interest",
                                year,
                                closing.minus(opening).minus(entered).plus(settled)),
                        settled,
                        closing));
                balance = closing;
            }
        }
        return years;
    }
}
