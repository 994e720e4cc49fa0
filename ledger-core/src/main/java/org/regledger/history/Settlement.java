package org.regledger.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regledger.decision.Determination;
import org.regledger.decision.RabAdjustment;
import org.regledger.decision.Settles;
import org.regledger.decision.internal.Interest;
import org.regledger.quantity.Amount;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;

/**
 * The taking up of an amount owed, by a determination or a RAB adjustment.
 *
 * @param field where its amount is typed, or would be
 * @param amount empty for all that is outstanding
 * @param stub whether its year is the second of that name, as {@link YearId} has it
 */
public record Settlement(
        InForce by, String field, String item, Settles.Via via, int year, Optional<Amount> amount, boolean stub) {
    public Settlement(InForce by, String field, String item, Settles.Via via, int year, Optional<Amount> amount) {
        this(by, field, item, via, year, amount, false);
    }

    public YearId when() {
        return new YearId(year, stub);
    }

    /** The same, placed in this year of the period that takes it. */
    Settlement placed(YearId in) {
        return new Settlement(by, field, item, via, in.name(), amount, in.stub());
    }

    /** Whether a determination puts it in the closing RAB of the year before its own period. */
    public boolean isBeforePeriod() {
        return by.decision() instanceof Determination period && !period.covers(when());
    }

    /** The interest that it states; empty for the allowed rates. */
    public Optional<Interest> interest() {
        return by.decision() instanceof RabAdjustment adjustment
                ? adjustment.interest()
                : by.determination()
                        .settles()
                        .get(Lists.map(in(by), Settlement::field).indexOf(field))
                        .interest();
    }

    /** Where its rate of interest is typed, or would be. */
    public String interestField() {
        return field.substring(0, field.length() - "amount".length()) + "interest";
    }

    public static List<Settlement> in(InForce decision) {
        List<Settlement> settlements = new ArrayList<>();
        if (decision.decision() instanceof Determination determination) {
            for (Settles settles : determination.settles()) {
                settlements.add(new Settlement(
                        decision,
                        "settles." + (settlements.size() + 1) + ".amount",
                        settles.item(),
                        settles.via(),
                        settles.yearIn(determination),
                        settles.amount()));
            }
        } else if (decision.decision() instanceof RabAdjustment adjustment
                && adjustment.settles().isPresent()) {
            settlements.add(new Settlement(
                    decision,
                    "amount",
                    adjustment.settles().get(),
                    Settles.Via.RAB,
                    adjustment.year(),
                    adjustment.amount()));
        }
        return settlements;
    }

    /** When it was decided, which for one added by a remake is the time of the remake. */
    public Cut time() {
        return by.supplier(Determination.SETTLES.name()).time();
    }

    /** The id of the decision that the item is named after. */
    public String subject() {
        return isOfAccount() ? item.substring(Settles.ACCOUNT.length()) : item;
    }

    public boolean isOfAccount() {
        return item.startsWith(Settles.ACCOUNT);
    }
}
