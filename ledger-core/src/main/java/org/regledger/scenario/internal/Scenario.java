package org.regledger.scenario.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Header;
import org.regledger.decision.Revocation;
import org.regledger.decision.internal.ReviewKeys;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.LedgerEvent;
import org.regledger.event.RecordedEvent;
import org.regledger.firm.FirmStream;
import org.regledger.history.Cut;
import org.regledger.history.Entry;
import org.regledger.history.FirmHistory;
import org.regledger.history.internal.Proposal;
import org.regledger.history.internal.Proposals;
import org.regledger.history.internal.SupersedingDecisions;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Refusal;

/** What is supposed, in place of the ledger as it stands: that a proposal was adopted, that some inputs were different, or both. */
public record Scenario(Optional<String> proposal, List<Change> changes) {
    public static final Scenario NONE = new Scenario(Optional.empty(), List.of());
    public static final String PROPOSAL = "proposal";
    public static final int MOST_CHANGES = 200;

    /** A firm's events under a scenario, and the sentences that must stand on whatever is made from them. */
    public record Applied(Scenario scenario, FirmStream stream, List<String> notices) {}

    /** Reads {@code proposal}, and {@code with} with a line for each change; or throws a {@link Refusal}. */
    public static Scenario parse(Map<String, String> typed) {
        List<String> changes = typed.getOrDefault(Change.KEY, "")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        if (changes.size() > MOST_CHANGES) {
            throw Refusal.invalid(
                    Change.KEY,
                    changes.size() + " changes are past the limit of " + MOST_CHANGES,
                    "Record them as a proposal.");
        }
        return new Scenario(
                Optional.of(typed.getOrDefault(PROPOSAL, "").strip()).filter(id -> !id.isEmpty()),
                changes.stream().map(Change::parse).toList());
    }

    public static Scenario ofProposal(String id) {
        return new Scenario(Optional.of(id), List.of());
    }

    public Scenario with(List<Change> others) {
        return new Scenario(proposal, others);
    }

    /** In short, for where no one firm can say more. */
    public String words() {
        return Stream.concat(
                        proposal.map(id -> "the proposal " + id).stream(),
                        changes.stream().map(change -> "the what-if " + change))
                .collect(Collectors.joining(", ", "Under ", "."));
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** Throws a {@link Refusal} if the firm has no such proposal or input. */
    public Applied appliedTo(FirmStream recorded, Optional<LocalDate> asOf) {
        Cut cut = Cut.asOf(asOf);
        List<String> notices = new ArrayList<>();
        FirmStream stream =
                proposal.map(id -> adopting(id, recorded, cut, notices)).orElse(recorded);
        if (changes.isEmpty()) {
            return new Applied(this, stream, List.copyOf(notices));
        }
        WhatIf whatIf = new WhatIf(stream.history(), changes, cut);
        notices.add("A what-if, not the ledger's figures: "
                + changes.stream()
                        .map(change -> change + " (" + places(whatIf.movedBy(change)) + ")")
                        .collect(Collectors.joining("; "))
                + ".");
        return new Applied(
                this,
                FirmStream.EMPTY.with(stream.events().stream()
                        .map(event -> holding(event, whatIf.appliedTo(event.event())))
                        .toList()),
                List.copyOf(notices));
    }

    private static String places(List<String> ids) {
        if (ids.isEmpty()) {
            return "in no decision that stood then";
        }
        return "in " + (ids.size() > 4 ? ids.size() + " decisions" : String.join(", ", ids));
    }

    /** Its decisions come in where it does, or its adoption if it has one, and its rivals go. */
    private static FirmStream adopting(String id, FirmStream recorded, Cut cut, List<String> notices) {
        Proposals proposals = Proposals.of(recorded.history());
        Proposal proposal = proposals.named(PROPOSAL, id, cut);
        Optional<Proposal.Outcome> outcome = proposal.outcome(proposal.hasOwnDates() ? Cut.LATEST : cut);
        Cut time = outcome.filter(ended -> ended.state() == Proposal.State.ADOPTED)
                .map(Proposal.Outcome::time)
                .orElse(proposal.time());
        notices.add("The proposal " + id + " of " + proposal.date()
                + outcome.map(ended -> ", which was " + Names.of(ended.state()) + " on "
                                + ended.time().date())
                        .orElse(", which is not in force")
                + ".");

        Set<String> rivals = SupersedingDecisions.of(proposal, proposals, recorded.history());
        List<RecordedEvent> events = new ArrayList<>(recorded.events().subList(0, 1));
        Set<String> ids = new HashSet<>();
        for (Entry entry : recorded.history().entries()) {
            RecordedEvent event = recorded.events().get(entry.index() + 1);
            List<Mapping> decisions =
                    new ArrayList<>(rivals.contains(entry.id()) ? List.of() : List.of(entry.stored()));
            if (entry.index() == time.index()) {
                decisions.addAll(proposal.decisionsOn(time.date()));
            }
            for (Mapping decision : decisions) {
                Optional<String> target =
                        decision.text(Correction.CORRECTS.name()).or(() -> decision.text(Revocation.REVOKES.name()));
                if (target.map(ids::contains).orElse(true) && ids.add(Proposal.idOf(decision))) {
                    events.add(
                            holding(event, new DecisionRecorded(recorded.firm().id(), decision)));
                }
            }
        }
        return FirmStream.EMPTY.with(events);
    }

    private static RecordedEvent holding(RecordedEvent recorded, LedgerEvent event) {
        return new RecordedEvent(
                recorded.position(), recorded.recordedAt(), recorded.actor(), recorded.origin(), event);
    }

    /** The keys of a proposal that would bring this what-if into force. It still needs its id and date. */
    public Mapping asProposal(FirmStream recorded, Optional<LocalDate> asOf) {
        Mapping keys = Mapping.EMPTY.with(Header.TYPE.name(), Names.of(DecisionType.PROPOSAL));
        FirmHistory start = with(List.of()).appliedTo(recorded, asOf).stream().history();
        return proposal.map(id -> keys.with(ReviewKeys.BASED_ON.name(), id))
                .orElse(keys)
                .with(ReviewKeys.SET.name(), new WhatIf(start, changes, Cut.asOf(asOf)).asSet())
                .with(
                        "note",
                        "From the what-if "
                                + changes.stream().map(Change::toString).collect(Collectors.joining("; ")));
    }
}
