package org.regledger.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regledger.decision.Actuals;
import org.regledger.decision.Determination;
import org.regledger.decision.PeriodClose;
import org.regledger.decision.RabAdjustment;
import org.regledger.quantity.internal.Lists;

/** All that was decided for one period, in the order in which it applies. Equal terms give equal figures. */
public record PeriodTerms(InForce opened, List<InForce> amendments, List<Settlement> settlements) {
    public Determination determination() {
        return opened.determination();
    }

    public String id() {
        return opened.id();
    }

    /** The terms that bear on the allowed basis. */
    public PeriodTerms withoutOutTurn() {
        return new PeriodTerms(
                opened,
                Lists.filter(
                        amendments,
                        amendment -> !(amendment.decision() instanceof Actuals
                                || amendment.decision() instanceof PeriodClose)),
                settlements);
    }

    /** Without its RAB adjustments, and with only the chosen settlements. */
    public PeriodTerms withoutAdjustments(Predicate<Settlement> kept) {
        return new PeriodTerms(
                opened,
                Lists.filter(amendments, amendment -> !(amendment.decision() instanceof RabAdjustment)),
                Lists.filter(settlements, kept));
    }

    public List<InForce> actuals() {
        return Lists.filter(amendments, amendment -> amendment.decision() instanceof Actuals);
    }

    /** The same, with these actuals in place of its own. */
    public PeriodTerms withOutTurn(List<InForce> actuals) {
        return new PeriodTerms(
                opened,
                Stream.concat(withoutOutTurn().amendments.stream(), actuals.stream())
                        .sorted(Comparator.comparing(InForce::time))
                        .toList(),
                settlements);
    }

    /** The date on which the period was closed, if it has been. */
    public Optional<LocalDate> closed() {
        return amendments.stream()
                .filter(amendment -> amendment.decision() instanceof PeriodClose)
                .map(InForce::date)
                .findFirst();
    }
}
