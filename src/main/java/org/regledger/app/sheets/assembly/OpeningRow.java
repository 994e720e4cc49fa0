package org.regledger.app.sheets.assembly;

import java.util.Comparator;
import java.util.List;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.decision.CheckTerms;
import org.regledger.decision.Determination;
import org.regledger.input.Node;
import org.regledger.input.Reading;

/** A roll-forward shows every year's opening RAB. The first is the input, and all are checked as published figures. */
final class OpeningRow {
    private static final String KEY = Determination.OPENING_RAB.name();
    private static final FieldPath PUBLISHED = CheckTerms.PUBLISHED.shape().keys().stream()
            .filter(key -> key.name().equals(KEY))
            .map(key -> new FieldPath(List.of(CheckTerms.PUBLISHED.name(), KEY), key.shape()))
            .findFirst()
            .orElseThrow();

    private OpeningRow() {}

    /** Whether there are opening values for later years, other than the first repeated down a table. */
    static boolean isOne(FieldFacts facts, YearSpan years) {
        List<LabelledCell> given = facts.values();
        long later = given.stream().filter(fact -> isLater(fact, years)).count();
        return facts.field().key().equals(KEY)
                && later > 0
                && (later == given.size()
                        || given.stream()
                                        .map(fact -> fact.cell().plain())
                                        .distinct()
                                        .count()
                                > 1);
    }

    private static boolean isLater(LabelledCell fact, YearSpan years) {
        return fact.year().filter(year -> years.yearOf(year) != years.first()).isPresent();
    }

    /** Gives the first year's value, and puts the row among the published figures. */
    static Node read(FieldFacts facts, YearSpan years, CellValues values, DocumentTree tree, Reading reading) {
        List<LabelledCell> given = facts.values().stream()
                .sorted(Comparator.comparing(fact -> isLater(fact, years)))
                .toList();
        boolean ofClass = facts.field().steps().size() > 1;
        if (isLater(given.get(0), years) || ofClass) {
            return given.get(given.size() - 1)
                    .cell()
                    .refuse(
                            reading,
                            "an opening RAB is given only for the first year, " + years.first(),
                            "Remove this one.");
        }
        YearlyRow row = new YearlyRow(new FieldFacts(PUBLISHED, facts.facts()), values, reading);
        tree.put(PUBLISHED.steps(), row.read(years, true), reading);
        return values.read(facts.field(), given.get(0), reading);
    }
}
