package org.regledger.app.sheets.assembly;

import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.decision.DecisionType;

/**
 * What the labels of one decision mean: its type's keys, and the inputs and lines of its rulebook.
 *
 * @param corrected for a correction, the type whose keys it sets
 * @param rulebook the one that it is known to be under
 */
record DecisionLabels(
        DecisionType type, Optional<DecisionType> corrected, Optional<RulebookLabels> rulebook, Vocabulary vocabulary) {
    /** The ledger's own figure in any actuals, even where a rulebook has an input of that name. */
    private static final String COLLECTED = "revenue";

    Optional<FieldPath> fieldOf(LabelledCell fact) {
        boolean whole = CellValues.isWhole(fact.cell());
        Optional<FieldPath> own = vocabulary.of(type, fact.label(), fact.assetClass(), whole);
        if (corrected.isEmpty()) {
            return input(type, fact, fact.label(), own).or(() -> own);
        }
        Optional<FieldPath> replaced = vocabulary.replacing(corrected.get(), fact.label(), fact.assetClass(), whole);
        return own.or(() -> input(corrected.get(), fact, Vocabulary.withoutSet(fact.label()), replaced)
                        .map(Vocabulary::byPath))
                .or(() -> replaced);
    }

    /** @param key what the label means under the built-in model, which holds where the rulebook is only a guess */
    private Optional<FieldPath> input(DecisionType keys, LabelledCell fact, SheetLabel label, Optional<FieldPath> key) {
        if (!fact.assetClass().isEmpty()
                || (keys == DecisionType.ACTUALS
                        && key.filter(field -> field.key().equals(COLLECTED)).isPresent())) {
            return Optional.empty();
        } else if (rulebook.isPresent()) {
            return rulebook.get().find(keys, label);
        }
        Stream<RulebookLabels> guesses =
                type == DecisionType.DETERMINATION ? Stream.of(RulebookLabels.UNKNOWN) : vocabulary.rulebooks();
        return guesses.flatMap(book -> book.find(keys, label).stream())
                .findFirst()
                .filter(input -> key.filter(
                                field -> field.key().equals(input.key()) || field.isWithin(RulebookLabels.PUBLISHED))
                        .isEmpty());
    }
}
