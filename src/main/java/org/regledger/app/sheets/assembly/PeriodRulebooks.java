package org.regledger.app.sheets.assembly;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.layout.DecisionDraft;
import org.regledger.app.sheets.layout.RulebookCells;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;

/** Tells which rulebook each of a firm's decisions is under, as far as the file shows. */
final class PeriodRulebooks {
    private final Vocabulary vocabulary;
    private final Map<String, DecisionDraft> byId;
    private final NavigableMap<Integer, DecisionDraft> byFirstYear = new TreeMap<>();

    PeriodRulebooks(Map<String, DecisionDraft> byId, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.byId = byId;
        byId.values().stream()
                .filter(draft -> vocabulary.rulebooks().count() > 1 && isDetermination(draft))
                .forEach(period -> firstYear(period).ifPresent(year -> byFirstYear.put(year, period)));
    }

    private boolean isDetermination(DecisionDraft draft) {
        return FieldBinding.typeOf(draft, vocabulary).equals(Optional.of(DecisionType.DETERMINATION));
    }

    private Optional<DecisionDraft> named(DecisionDraft draft, String key) {
        return FieldBinding.cellOf(draft, key, vocabulary).map(cell -> byId.get(cell.text()));
    }

    private Optional<Integer> firstYear(DecisionDraft draft) {
        Stream<YearLabel> headings = draft.facts().stream()
                .filter(fact -> vocabulary
                        .rulebooks()
                        .flatMap(book -> book.find(DecisionType.DETERMINATION, fact.label()).stream())
                        .noneMatch(field -> field.isWithin(RulebookLabels.BROUGHT_FORWARD)))
                .flatMap(fact -> fact.year().stream());
        return Stream.of("first_year", "from_year", "year")
                .flatMap(key -> FieldBinding.cellOf(draft, key, vocabulary).flatMap(YearLabel::of).stream())
                .map(YearLabel::number)
                .findFirst()
                .or(() -> headings.map(YearLabel::number).min(Comparator.naturalOrder()));
    }

    /** Its own rulebook, or that of the determination in the file that it corrects or amends. */
    Optional<RulebookLabels> of(DecisionDraft draft) {
        if (vocabulary.rulebooks().count() == 1) {
            return Optional.empty();
        }
        DecisionDraft original = named(draft, Correction.CORRECTS.name()).orElse(draft);
        Optional<DecisionDraft> period = isDetermination(original)
                ? Optional.of(original)
                : named(original, "in_period")
                        .or(() ->
                                firstYear(original).map(byFirstYear::floorEntry).map(Map.Entry::getValue));
        return own(draft).or(() -> period.flatMap(this::own));
    }

    private Optional<RulebookLabels> own(DecisionDraft draft) {
        return FieldBinding.cellOf(draft, RulebookCells.KEY, vocabulary).flatMap(vocabulary::rulebook);
    }
}
