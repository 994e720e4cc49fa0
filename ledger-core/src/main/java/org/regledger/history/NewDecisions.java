package org.regledger.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.decision.Header;
import org.regledger.event.DecisionRecorded;
import org.regledger.history.internal.Proposal;
import org.regledger.history.internal.Proposals;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.quantity.Unreadable;

/** The decisions of one file that are not yet recorded, in file order except that each follows what it refers to. */
final class NewDecisions {
    private final Reading reading;
    private final FirmHistory history;
    private final Map<String, Mapping> fresh = new HashMap<>();
    // The type whose keys a correction of each of the file's decisions may set.
    private final Map<String, DecisionType> keysOf = new HashMap<>();
    private final List<TypedDecision> admitted = new ArrayList<>();
    private final Set<String> refused = new HashSet<>();
    private final Map<String, List<TypedDecision>> waiting = new LinkedHashMap<>();
    private @Nullable ReviewRules review;
    private int newProposals;
    private int conflicts;
    private boolean incomplete;

    NewDecisions(FirmHistory history, Reading reading) {
        this.reading = reading;
        this.history = history;
    }

    private Optional<Mapping> known(String id) {
        return history.index().find(id).map(Entry::stored).or(() -> Optional.ofNullable(fresh.get(id)));
    }

    private Optional<DecisionType> keysOf(String id) {
        Optional<Entry> recorded = history.index().find(id);
        while (recorded.isPresent() && recorded.get().decision() instanceof Correction correction) {
            recorded = history.index().find(correction.corrects());
        }
        return recorded.map(entry -> entry.decision().header().type()).or(() -> Optional.ofNullable(keysOf.get(id)));
    }

    void read(List<Node> items) {
        Set<String> inFile = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            Optional<TypedDecision> checked = TypedDecision.check(items.get(i), reading.at(i));
            incomplete |= checked.isEmpty();
            checked.ifPresent(typed -> {
                if (!inFile.add(typed.id())) {
                    typed.refuse(
                            "id",
                            "the id " + Unreadable.quote(typed.id()) + " is used twice in this file",
                            "Give each decision its own id.");
                } else {
                    offer(typed);
                }
            });
        }
        refuseOrphans(inFile);
    }

    /** Takes the decisions of a proposal, in place of a file's. */
    void bring(List<TypedDecision> proposed) {
        proposed.forEach(this::offerBrought);
        refuseOrphans(Set.of());
    }

    private void offer(TypedDecision typed) {
        Optional<String> awaited =
                typed.target().filter(target -> known(target).isEmpty() && !refused.contains(target));
        if (awaited.isPresent()) {
            waiting.computeIfAbsent(awaited.get(), target -> new ArrayList<>()).add(typed);
            return;
        }
        Deque<TypedDecision> ready = new ArrayDeque<>(List.of(typed));
        while (!ready.isEmpty()) {
            TypedDecision next = ready.remove();
            take(next);
            ready.addAll(Objects.requireNonNullElse(waiting.remove(next.id()), List.of()));
        }
    }

    private void offerBrought(TypedDecision typed) {
        if (known(typed.id())
                .filter(recorded ->
                        !SameContent.differences(recorded, typed.stored()).isEmpty())
                .isPresent()) {
            incomplete = true;
            typed.refuse(
                    "",
                    "another decision " + typed.id() + " is already recorded, which this one would overlap",
                    "To change that one, propose it with set, such as set: {" + typed.id()
                            + ".opex: 80}. To add to it, use a new id.");
        } else {
            offer(typed);
        }
    }

    // Only a firm with proposals pays for going through its history.
    private ReviewRules review() {
        if (review == null) {
            Proposals proposals = Proposals.of(history);
            admitted.forEach(typed -> proposals.add(typed.stored()));
            review = new ReviewRules(proposals);
        }
        return review;
    }

    private void refuseOrphans(Set<String> inFile) {
        waiting.forEach((target, orphans) -> orphans.forEach(orphan -> refuseOrphan(orphan, target, inFile)));
    }

    private void refuseOrphan(TypedDecision orphan, String target, Set<String> inFile) {
        if (inFile.contains(target)) {
            orphan.refuse(
                    orphan.targetKey(),
                    Unreadable.quote(target) + " leads to no decision that stands on its own",
                    "Name the decision that was first made.");
        } else {
            Set<String> known = new TreeSet<>(history.index().byId().keySet());
            known.addAll(fresh.keySet());
            orphan.refuse(
                    orphan.targetKey(),
                    "there is no decision " + Unreadable.quote(target),
                    known.isEmpty() ? "Record it first." : Names.suggest(target, known));
        }
    }

    private void take(TypedDecision checked) {
        int before = reading.problemCount();
        Mapping recorded = known(checked.id()).orElse(null);
        Optional<DecisionType> targetKeys = checked.target().flatMap(this::keysOf);
        boolean inReview = checked.sound()
                && checked.target().filter(refused::contains).isEmpty()
                && (checked.type().isReviewStage()
                        || targetKeys.filter(DecisionType::isReviewStage).isPresent());
        TypedDecision typed = inReview && checked.type() == DecisionType.PROPOSAL
                ? withCheckedContent(checked)
                : targetKeys.map(checked::withSetOf).orElse(checked);
        if (inReview && recorded == null && reading.problemCount() == before) {
            targetKeys.ifPresent(type -> review().check(typed, typed.target().orElseThrow(), type));
        } else if (typed.type() == DecisionType.REVOCATION && recorded == null) {
            checkRevocable(typed);
        }
        if (!typed.sound()
                || reading.problemCount() > before
                || typed.target().filter(refused::contains).isPresent()) {
            incomplete = true;
            keysOf.putIfAbsent(typed.id(), targetKeys.orElse(typed.type()));
            if (recorded == null) {
                refused.add(typed.id());
            }
        } else if (recorded != null) {
            SameContent.differences(recorded, typed.stored()).forEach(difference -> {
                conflicts++;
                typed.reading()
                        .at(difference.field())
                        .refuse(
                                difference.typed(),
                                typed.id() + " is already recorded with " + difference.field() + " " + difference.was()
                                        + ", not " + difference.now(),
                                "Put it back as it was and add a correction, or give a new decision a new id.");
            });
        } else {
            fresh.put(typed.id(), typed.stored());
            keysOf.put(
                    typed.id(),
                    typed.stored()
                            .text(Correction.CORRECTS.name())
                            .flatMap(this::keysOf)
                            .orElse(typed.type()));
            admitted.add(typed);
            if (review != null) {
                review.proposals().add(typed.stored());
            }
            if (inReview) {
                review().following(typed).forEach(made -> typed.bringing(made).ifPresent(this::offerBrought));
            }
        }
    }

    private TypedDecision withCheckedContent(TypedDecision typed) {
        Proposals proposals = review().proposals();
        if (known(typed.id()).isEmpty() && ++newProposals > Limits.PROPOSALS) {
            typed.refuse(
                    "",
                    "this is past the limit of " + Limits.PROPOSALS + " new proposals in one file",
                    "Split the file.");
            reading.finish();
        }
        // Typed again, it is read as it was then, whatever has been adopted since.
        Proposal proposal = proposals
                .find(typed.id())
                .map(first -> first.typedAs(typed.stored()))
                .orElseGet(() -> proposals.next(typed.stored()));
        return ProposalContent.checked(typed, proposal, this::keysOf);
    }

    private void checkRevocable(TypedDecision revocation) {
        revocation.target().ifPresent(target -> {
            boolean mendsDate =
                    known(target).orElse(Mapping.EMPTY).entries().get(Correction.SET.name()) instanceof Mapping set
                            && set.find(Header.DECIDED.name()).isPresent();
            if (keysOf(target).equals(Optional.of(DecisionType.REVOCATION))) {
                revocation.refuse(
                        "revokes",
                        "a revocation cannot be revoked",
                        "Record the withdrawn decision again under a new id.");
            } else if (mendsDate) {
                revocation.refuse(
                        "revokes",
                        target + " mends a date, which cannot be undone from a later date",
                        "Correct the date again instead.");
            }
        });
    }

    int conflicts() {
        return conflicts;
    }

    List<DecisionRecorded> events(String firmId) {
        return admitted.stream()
                .map(typed -> new DecisionRecorded(firmId, typed.stored()))
                .toList();
    }

    /** Reports whatever these decisions would make impossible, given the history that ends with them. */
    void checkAmong(FirmHistory whole, Firm firm) {
        if (admitted.isEmpty() || !FirmSize.checkDecisions(whole.index(), admitted)) {
            return;
        }
        // Not subList, which on a persistent vector takes time in proportion to what it leaves out.
        List<Entry> added = IntStream.range(
                        history.entries().size(), whole.entries().size())
                .mapToObj(whole.entries()::get)
                .toList();
        boolean plainlySound = whole.index()
                .neighbourhood(added)
                .filter(near -> new NewConflicts(near, admitted, incomplete, firm).sparesOwnLineages())
                .isPresent();
        if (!plainlySound) {
            new NewConflicts(whole.entries(), admitted, incomplete, firm).check();
        }
        if (reading.problemCount() == 0) {
            admitted.stream()
                    .filter(typed -> typed.type() == DecisionType.PROPOSAL)
                    .forEach(typed -> review().dryRun(typed, whole));
        }
    }
}
