package org.regledger.history;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.decision.RabPath;
import org.regledger.input.Limits;
import org.regledger.rulebook.internal.PeriodRulebook;

/** The limits on a whole firm, which keep it within what one calculation may take. */
final class FirmSize {
    private static final String REMEDY =
            "Merge asset classes or members, or record the later periods as a firm of their own.";

    private FirmSize() {}

    /** At the first of the periods that takes the firm past one. */
    static Optional<DecisionConflict> ofPeriods(List<InForce> periods, Timeline timeline) {
        Set<String> classes = new HashSet<>();
        long yearsCarried = 0;
        long classYears = 0;
        long vintages = 0;
        double figures = 0;
        for (InForce opened : periods) {
            Determination period = opened.determination();
            if (!(period.path() instanceof RabPath.Assets) || period.statesOpening()) {
                classes.clear();
                yearsCarried = 0;
            }
            period.assets().forEach(listed -> classes.add(listed.name()));
            classYears += (long) classes.size() * period.years();
            vintages += classes.size() * yearsCarried * (timeline.hasTaxByClass(opened) ? 2 : 1);
            yearsCarried += period.years();
            figures += period.years()
                    * period.rules().map(PeriodRulebook::figuresEachYear).orElse(0.0);
            Optional<DecisionConflict> fault = Stream.of(
                            past(opened, classYears, Limits.FIRM_CLASS_YEARS, "asset classes times years"),
                            past(opened, vintages, Limits.FIRM_VINTAGES, "vintages carried between periods"),
                            past(opened, (long) figures, Limits.FIRM_RULEBOOK_FIGURES, "figures in its rulebooks"))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private static Optional<DecisionConflict> past(InForce opened, long count, int limit, String what) {
        return count > limit
                ? Optional.of(DecisionConflict.of(
                        opened,
                        "years",
                        "with this period the firm has " + count + " " + what + ", past the limit of " + limit,
                        REMEDY))
                : Optional.empty();
    }

    /** Refuses the last of the new decisions about a period that has too many. Returns whether all are within the limit. */
    static boolean checkDecisions(DecisionIndex index, List<TypedDecision> added) {
        for (int i = added.size() - 1; i >= 0; i--) {
            TypedDecision typed = added.get(i);
            int count = index.aboutPeriodOf(typed.id());
            if (count > Limits.PERIOD_DECISIONS && typed.type() != DecisionType.REVOCATION) {
                typed.refuse(
                        "",
                        "its period would have " + count + " later decisions, past the limit of "
                                + Limits.PERIOD_DECISIONS,
                        "Put values that were decided together in one decision.");
                return false;
            }
        }
        return true;
    }
}
