package org.regledger.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Header;
import org.regledger.decision.Revocation;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.FirmRegistered;
import org.regledger.event.LedgerEvent;
import org.regledger.history.internal.Proposal;
import org.regledger.history.internal.Proposals;
import org.regledger.history.internal.SupersedingDecisions;
import org.regledger.input.Fields;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.quantity.Unreadable;

/** What may be done with a proposal, and the decisions that follow from doing it. */
record ReviewRules(Proposals proposals) {
    /** What a correction of a proposal or its outcome may set. */
    private static final Set<String> WORDS = Set.of("author", "reason", "source", "note", "documents");

    /** Checks a new decision that names a proposal, an adoption or a rejection. */
    void check(TypedDecision typed, String target, DecisionType targetType) {
        Optional<Proposal> proposal = proposals.find(target);
        if (typed.type() == DecisionType.CORRECTION) {
            checkCorrection(typed);
        } else if (proposal.isPresent()) {
            checkAgainst(typed, proposal.get());
        } else if (typed.type() != DecisionType.REVOCATION) {
            typed.refuse(
                    typed.targetKey(),
                    Unreadable.quote(target) + " is not a proposal",
                    "Give the id of a decision of type proposal.");
        } else if (targetType != DecisionType.ADOPTION
                || proposals.endedBy(target).isEmpty()) {
            typed.refuse(
                    typed.targetKey(),
                    target + " cannot be revoked",
                    "Record a new proposal, or correct its words again.");
        }
    }

    private static void checkCorrection(TypedDecision typed) {
        Mapping set = new Fields(typed.stored()).get(Correction.SET);
        if (!WORDS.containsAll(set.entries().keySet())
                || typed.stored().find(Header.DECIDED.name()).isPresent()) {
            typed.refuse(
                    "set",
                    "only the words of a proposal or its outcome can be corrected, as typing errors",
                    "To change what it proposes, record another proposal based_on it, and revoke this one.");
        }
    }

    private static void checkAgainst(TypedDecision typed, Proposal proposal) {
        LocalDate date = new Fields(typed.stored()).get(Header.DECIDED);
        if (date.isBefore(proposal.date())) {
            typed.refuse(
                    "decided",
                    "it is dated " + date + ", before " + proposal.id() + " of " + proposal.date(),
                    "Date it no earlier than the proposal that it refers to.");
        }
        if (typed.type() != DecisionType.PROPOSAL) {
            proposal.outcome()
                    .ifPresent(ended -> typed.refuse(
                            typed.targetKey(),
                            proposal.id() + " was already " + Names.of(ended.state()) + " by " + ended.id() + " on "
                                    + ended.time().date(),
                            ended.state() == Proposal.State.ADOPTED
                                    ? "To undo that, revoke " + ended.id() + "."
                                    : "To take it up again, record a new proposal based_on it."));
        } else if (proposal.hasOwnDates()) {
            typed.refuse(
                    "based_on",
                    proposal.id() + " holds decisions with dates of their own",
                    "Adopt or reject it, and then propose the change.");
        } else if (Stream.iterate(proposal.base(), Optional::isPresent, base -> base.flatMap(Proposal::base))
                                .count()
                        + 1
                >= Limits.PROPOSALS) {
            typed.refuse(
                    "based_on",
                    "this is past the limit of " + Limits.PROPOSALS + " proposals that are based on one another",
                    "Give its decisions in full.");
        }
    }

    /** The decisions that an adoption makes, or the revocations of them that revoking it does. They are stored right after it. */
    List<Mapping> following(TypedDecision typed) {
        if (typed.type() != DecisionType.ADOPTION && typed.type() != DecisionType.REVOCATION) {
            return List.of();
        }
        LocalDate date = new Fields(typed.stored()).get(Header.DECIDED);
        if (typed.type() == DecisionType.ADOPTION) {
            return typed.target().flatMap(proposals::find).orElseThrow().decisionsOn(date);
        }
        return typed.target().flatMap(proposals::endedBy).map(proposals::madeBy).orElse(List.of()).stream()
                .map(id -> Proposal.dated(
                        Proposal.about(typed.stored(), id, DecisionType.REVOCATION, Revocation.REVOKES), date))
                .toList();
    }

    /** Checks a new proposal as if it were adopted on its own date, among the decisions that stood by then. */
    void dryRun(TypedDecision typed, FirmHistory whole) {
        Proposal proposal = proposals.find(typed.id()).orElseThrow();
        List<Mapping> proposed = proposal.decisionsOn(proposal.date());
        int before = typed.reading().problemCount();
        List<TypedDecision> checked = proposed.stream()
                .flatMap(decision -> typed.bringing(decision).stream())
                .toList();
        if (proposed.isEmpty()) {
            typed.refuse("", "this proposal would decide nothing", "Give it decisions, or a set of changes.");
        }
        if (typed.reading().problemCount() == before) {
            FirmHistory stood = stoodBefore(proposal, whole);
            NewDecisions trial = new NewDecisions(stood, typed.reading());
            trial.bring(checked);
            trial.checkAmong(
                    stood.with(trial.events(whole.firm().orElseThrow().id())),
                    whole.firm().orElseThrow());
        }
    }

    private FirmHistory stoodBefore(Proposal proposal, FirmHistory whole) {
        Set<String> left = new HashSet<>(SupersedingDecisions.of(proposal, proposals, whole));
        Timeline timeline = new Timeline(whole);
        List<LedgerEvent> kept =
                new ArrayList<>(List.of(new FirmRegistered(whole.registration().orElseThrow())));
        for (Entry entry : whole.entries()) {
            boolean later = !proposal.hasOwnDates()
                    && timeline.step(entry.id()).orElseThrow().time().date().isAfter(proposal.date());
            if (later
                    || left.contains(entry.id())
                    || entry.target().filter(left::contains).isPresent()) {
                left.add(entry.id());
            } else {
                kept.add(new DecisionRecorded(whole.firm().orElseThrow().id(), entry.stored()));
            }
        }
        return FirmHistory.of(kept);
    }
}
