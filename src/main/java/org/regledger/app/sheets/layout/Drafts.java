package org.regledger.app.sheets.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.regledger.app.sheets.grid.CellBudget;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.decision.Header;

/** Follows which firm, decision and asset class the rows are about. */
final class Drafts {
    static final String ID = Header.ID.name();
    private static final String TYPE = Header.TYPE.name();
    private static final List<String> OPENERS = List.of(ID, TYPE, Header.DECIDED.name());

    /** How many firms and decisions had been started at some point. */
    record Mark(int firms, int decisions) {}

    private final Vocabulary vocabulary;
    private final CellBudget budget = new CellBudget();
    private final List<DecisionDraft> firms = new ArrayList<>(List.of(new DecisionDraft()));
    private final Map<DecisionDraft, DecisionDraft> owners = new LinkedHashMap<>();
    private final List<LabelledCell> recent = new ArrayList<>();
    private DecisionDraft firm = firms.get(0);
    private DecisionDraft decision = new DecisionDraft();
    private String assetClass = "";
    private Measure classMeasure = Measure.NONE;
    private boolean firmFollowsDecision;

    Drafts(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Takes a labelled row's fact, and tells whether it started another decision. */
    boolean addLabelled(LabelledCell fact) {
        DecisionDraft before = decision;
        recent.add(fact);
        Optional<FieldPath> ofFirm = vocabulary.ofFirm(fact.label());
        Optional<String> opener =
                OPENERS.stream().filter(key -> vocabulary.is(fact.label(), key)).findFirst();
        if (ofFirm.isPresent()) {
            addToFirm(ofFirm.get().key(), fact);
        } else if (opener.isPresent()) {
            String key = opener.get();
            if (decision.openedWith(key) || (decision.has(key) && !key.equals(Header.DECIDED.name()))) {
                closeDecision();
            }
            current().add(key, fact);
        } else if (!fact.cell().isBlank() && CellRole.of(fact.label(), vocabulary) == CellRole.CLASS) {
            enterClass(fact);
        } else if (!fact.cell().isBlank()) {
            add(fact);
        }
        return before != decision;
    }

    private void addToFirm(String key, LabelledCell fact) {
        boolean isId = key.equals(ID);
        if (isId ? firm.has(ID) && !firm.id().equals(fact.cell().text()) : key.equals("name") && firm.openedWith(key)) {
            DecisionDraft open = decision;
            closeFirm();
            if (firmFollowsDecision && owners.containsKey(open)) {
                decision = open;
                owners.put(open, firm);
            }
        } else if (isId && !firm.has(ID)) {
            firmFollowsDecision = decision.has(ID);
        }
        firm.add(key, fact);
    }

    /** Takes a fact of the current firm or decision. */
    void add(LabelledCell fact) {
        budget.spend(fact.cell());
        recent.add(fact);
        if (vocabulary.ofFirm(fact.label()).isPresent()) {
            firm.add(fact);
        } else {
            current().add(fact.inClass(assetClass).measuredIn(classMeasure));
        }
    }

    /** The facts that were taken since the last call. */
    List<LabelledCell> takeRecent() {
        List<LabelledCell> taken = List.copyOf(recent);
        recent.clear();
        return taken;
    }

    DecisionDraft firm() {
        return firm;
    }

    void enterFirm(LabelledCell id) {
        recent.add(id);
        firmFollowsDecision = false;
        addToFirm(ID, id);
    }

    void enterDecision(LabelledCell id) {
        recent.add(id);
        if (!decision.id().equals(id.cell().text())) {
            if (decision.has(ID)) {
                closeDecision();
            }
            current().add(ID, id);
        }
    }

    void enterClass(LabelledCell name) {
        assetClass = name.cell().text();
        classMeasure = assetClass.endsWith(")")
                ? Measure.ofProse(name.cell().withText(assetClass.substring(assetClass.indexOf('(') + 1)))
                        .without(Kind.UNKNOWN)
                : Measure.NONE;
        add(name);
    }

    void leaveClass() {
        assetClass = "";
        classMeasure = Measure.NONE;
    }

    private DecisionDraft current() {
        owners.putIfAbsent(decision, firm);
        return decision;
    }

    private void closeDecision() {
        decision = new DecisionDraft();
        leaveClass();
    }

    private void closeFirm() {
        firm = new DecisionDraft();
        firms.add(firm);
        closeDecision();
    }

    /** A sheet that names a firm or a decision does not go on with the last one. */
    void startSheet(boolean namesFirm, boolean namesDecision) {
        firmFollowsDecision = false;
        leaveClass();
        if (namesFirm && firm.has(ID)) {
            closeFirm();
        } else if (namesDecision && decision.has(ID)) {
            closeDecision();
        }
    }

    Mark mark() {
        return new Mark(
                firms.size() - (firm.has(ID) ? 0 : 1),
                owners.size() - (owners.containsKey(decision) && !decision.has(ID) ? 1 : 0));
    }

    /** After a list of several, what follows cannot be taken to belong to the last of them. */
    void closeIfSeveralSince(Mark mark) {
        if (firms.size() - mark.firms() > 1 && firm.has(ID)) {
            closeFirm();
        } else if (owners.size() - mark.decisions() > 1) {
            closeDecision();
        }
    }

    /** Each firm once. A decision that is named again without its type is continued. */
    List<FirmDraft> finish() {
        Map<String, FirmDraft> byId = new LinkedHashMap<>();
        for (DecisionDraft named : firms) {
            byId.computeIfAbsent(named.id(), id -> new FirmDraft(new DecisionDraft(), new ArrayList<>()))
                    .firm()
                    .takeOver(named);
        }
        Map<List<String>, DecisionDraft> decisions = new HashMap<>();
        owners.forEach((draft, owner) -> {
            DecisionDraft earlier = decisions.putIfAbsent(List.of(owner.id(), draft.id()), draft);
            if (earlier != null && !draft.id().isEmpty() && !(draft.has(TYPE) && earlier.has(TYPE))) {
                earlier.takeOver(draft);
            } else if (!isUnfilled(draft)) {
                Objects.requireNonNull(byId.get(owner.id())).decisions().add(draft);
            }
        });
        return byId.values().stream()
                .filter(draft ->
                        !draft.firm().facts().isEmpty() || !draft.decisions().isEmpty())
                .toList();
    }

    // A form that was left as the template has it.
    private boolean isUnfilled(DecisionDraft draft) {
        return draft.facts().stream()
                .allMatch(fact -> vocabulary.is(fact.label(), TYPE) || vocabulary.is(fact.label(), RulebookCells.KEY));
    }
}
