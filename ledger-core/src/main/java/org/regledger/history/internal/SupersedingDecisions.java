package org.regledger.history.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.decision.Header;
import org.regledger.history.Entry;
import org.regledger.history.FirmHistory;
import org.regledger.history.Timeline;
import org.regledger.input.Fields;
import org.regledger.input.Mapping;
import org.regledger.quantity.YearEnd;

/** The decisions that came after a proposal and took its place. The proposal is checked and shown without them. */
public final class SupersedingDecisions {
    private final Set<String> ids = new HashSet<>();
    private final List<Determination> periods = new ArrayList<>();
    private final Set<String> corrected = new HashSet<>();
    private final YearEnd yearEnd;

    private SupersedingDecisions(Proposal proposal, YearEnd yearEnd) {
        this.yearEnd = yearEnd;
        for (Mapping proposed : proposal.decisionsOn(proposal.date())) {
            ids.add(Proposal.idOf(proposed));
            proposed.text(Correction.CORRECTS.name()).ifPresent(corrected::add);
            if (new Fields(proposed).get(Header.TYPE) == DecisionType.DETERMINATION) {
                periods.add((Determination) DecisionType.read(proposed));
            }
        }
    }

    /**
     * The ids of those that have one of its ids or determine one of its years, of all that came in with a rival proposal,
     * and of whatever corrects or revokes any of them.
     */
    public static Set<String> of(Proposal proposal, Proposals proposals, FirmHistory history) {
        SupersedingDecisions own =
                new SupersedingDecisions(proposal, history.firm().orElseThrow().yearEnd());
        Timeline timeline = new Timeline(history);
        Predicate<Entry> later = entry -> entry.index() > proposal.time().index()
                || (!proposal.hasOwnDates()
                        && timeline.step(entry.id()).orElseThrow().time().isAfter(proposal.time()));
        Set<String> rivals = new HashSet<>();
        for (Proposal other : proposals.all()) {
            List<Entry> made = other.hasOwnDates()
                    ? List.of()
                    : proposals.madeBy(other).stream()
                            .map(id -> timeline.step(id).orElseThrow().entry())
                            .toList();
            if (made.stream()
                    .filter(later)
                    .anyMatch(entry -> own.clashesWith(entry)
                            || entry.target().filter(own.corrected::contains).isPresent())) {
                made.forEach(entry -> rivals.add(entry.id()));
            }
        }
        for (Entry entry : history.entries()) {
            if ((later.test(entry) && own.clashesWith(entry))
                    || entry.target().filter(rivals::contains).isPresent()) {
                rivals.add(entry.id());
            }
        }
        return rivals;
    }

    private boolean clashesWith(Entry entry) {
        return ids.contains(entry.id())
                || (entry.decision() instanceof Determination other
                        && periods.stream().anyMatch(period -> period.overlaps(other, yearEnd)));
    }
}
