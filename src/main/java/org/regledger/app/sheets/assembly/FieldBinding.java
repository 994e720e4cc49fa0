package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.labels.Totals;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.layout.DecisionDraft;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Header;
import org.regledger.input.Limits;
import org.regledger.input.Names;
import org.regledger.input.Place;
import org.regledger.input.Reading;
import org.regledger.input.Shape;

/**
 * The facts of one firm or decision, by the field that each label means.
 *
 * @param corrected for a correction, the type whose keys it sets
 * @param inOrder the facts as they stand in the file
 */
record FieldBinding(
        Place place,
        Optional<DecisionType> type,
        Optional<DecisionType> corrected,
        Map<List<String>, FieldFacts> fields,
        List<Entry> inOrder) {
    /** A fact with its field. */
    record Entry(FieldPath field, LabelledCell fact) {}

    static FieldBinding ofFirm(DecisionDraft draft, Place place, Vocabulary vocabulary) {
        FieldBinding binding =
                new FieldBinding(place, Optional.empty(), Optional.empty(), new LinkedHashMap<>(), new ArrayList<>());
        draft.facts().forEach(fact -> vocabulary.ofFirm(fact.label()).ifPresent(field -> binding.add(field, fact)));
        return binding;
    }

    /**
     * Binds a decision, and reports the labels that its type does not have.
     *
     * @param earlier the firm's decisions in this file by id, one of which a correction may name
     */
    static FieldBinding ofDecision(
            DecisionDraft draft,
            Map<String, DecisionDraft> earlier,
            Optional<RulebookLabels> rulebook,
            Vocabulary vocabulary,
            Reading reading) {
        Optional<DecisionType> type = typeOf(draft, vocabulary);

        DecisionType keys = type.orElse(DecisionType.DETERMINATION);
        Optional<DecisionType> corrected =
                type.filter(DecisionType.CORRECTION::equals).map(correction -> corrected(draft, earlier, vocabulary));
        FieldBinding binding =
                new FieldBinding(draft.place(), type, corrected, new LinkedHashMap<>(), new ArrayList<>());
        DecisionLabels labels = new DecisionLabels(keys, corrected, rulebook, vocabulary);
        Set<Place> refused = new HashSet<>();
        for (LabelledCell fact : draft.facts()) {
            Optional<FieldPath> field = labels.fieldOf(fact);
            boolean lost = field.isEmpty()
                    && !fact.cell().isBlank()
                    && !(Numeral.isNil(fact.cell()) && vocabulary.knows(fact.label()));
            field.ifPresent(found -> binding.add(found, fact));
            if (lost
                    && (type.isPresent() || !vocabulary.knows(fact.label()))
                    && refused.add(fact.label().cell().place())) {
                refuse(fact, labels, reading);
            }
        }
        binding.fields
                .values()
                .removeIf(field ->
                        field.facts().stream().allMatch(fact -> fact.cell().isBlank()));
        return binding;
    }

    private static void refuse(LabelledCell fact, DecisionLabels labels, Reading reading) {
        Vocabulary vocabulary = labels.vocabulary();
        DecisionType type = labels.corrected().orElse(labels.type());
        SheetCell label = fact.label().cell();
        if (label.text().contains(":")
                && Totals.isNamed(label.text().substring(label.text().indexOf(':')))) {
            label.refuse(
                    reading,
                    label.quoted() + " may be a total, which would then be counted twice",
                    "Put # before a total, or put the name of a line in double quotes.");
        } else if (labels.rulebook().isPresent()
                && type.shape().within(RulebookLabels.VALUES).isPresent()) {
            label.refuse(
                    reading,
                    label.quoted() + " is not an input of the rulebook",
                    labels.rulebook().get().remedy(fact.label()));
        } else if (vocabulary.knows(fact.label())) {
            fact.cell()
                    .refuse(
                            reading,
                            label.quoted() + " does not belong in a decision of type " + Names.of(type),
                            "Move it to the decision or asset class that it belongs to, or start a new decision above it with its id.");
        } else {
            label.refuse(reading, label.quoted() + Assembly.UNKNOWN_LABEL, vocabulary.remedy(type, fact.label()));
        }
    }

    static Optional<SheetCell> cellOf(DecisionDraft draft, String key, Vocabulary vocabulary) {
        return draft.facts().stream()
                .filter(fact -> vocabulary.is(fact.label(), key))
                .map(LabelledCell::cell)
                .findFirst();
    }

    static Optional<DecisionType> typeOf(DecisionDraft draft, Vocabulary vocabulary) {
        Shape<DecisionType> shape = Header.TYPE.shape();
        return cellOf(draft, Header.TYPE.name(), vocabulary)
                .flatMap(cell -> shape.attempt(CellValues.choice(cell, shape)));
    }

    // The type of a decision that is already in the ledger is not known here: it is the one that the labels fit best.
    private static DecisionType corrected(
            DecisionDraft correction, Map<String, DecisionDraft> earlier, Vocabulary vocabulary) {
        return cellOf(correction, Correction.CORRECTS.name(), vocabulary)
                .map(cell -> earlier.get(cell.text()))
                .flatMap(target -> typeOf(target, vocabulary))
                .filter(type -> type != DecisionType.CORRECTION)
                .orElseGet(() -> Collections.min(
                        Stream.of(DecisionType.values())
                                .filter(type -> !type.isReviewStage())
                                .toList(),
                        Comparator.comparingLong(type -> misfit(correction, type, vocabulary))));
    }

    private static long misfit(DecisionDraft correction, DecisionType type, Vocabulary vocabulary) {
        DecisionLabels labels =
                new DecisionLabels(DecisionType.CORRECTION, Optional.of(type), Optional.empty(), vocabulary);
        return correction.facts().stream()
                .filter(fact -> !fact.cell().isBlank())
                .mapToLong(fact ->
                        labels.fieldOf(fact).map(field -> field.steps().size()).orElse(Limits.NESTING))
                .sum();
    }

    /** Leaves out all that was read as this asset class. */
    void removeClass(String name) {
        fields.keySet().removeIf(steps -> steps.contains(FieldPath.ITEM + name));
    }

    void add(FieldPath found, LabelledCell typed) {
        LabelledCell fact = typed.of(found);
        FieldPath field = found.measuredIn(fact.measure());
        inOrder.add(new Entry(field, fact));
        fields.computeIfAbsent(field.steps(), steps -> new FieldFacts(field, new ArrayList<>()))
                .facts()
                .add(fact);
    }

    /** The first cell of the field at these steps. */
    Optional<SheetCell> cell(String... steps) {
        return Optional.ofNullable(fields.get(List.of(steps)))
                .flatMap(field -> field.values().stream().findFirst())
                .map(LabelledCell::cell);
    }

    boolean is(DecisionType wanted) {
        return type.equals(Optional.of(wanted));
    }

    boolean mentions(String key) {
        return fields.values().stream()
                .map(FieldFacts::field)
                .anyMatch(field -> field.isWithin(key) || field.key().equals(key));
    }
}
