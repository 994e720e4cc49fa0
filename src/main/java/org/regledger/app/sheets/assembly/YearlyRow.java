package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.input.Limits;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;

/** Lines a field's figures up with the years of its decision, so that none can slip into another year. */
final class YearlyRow {
    private final FieldFacts facts;
    private final CellValues values;
    private final Reading reading;
    private final NavigableMap<Integer, LabelledCell> byYear = new TreeMap<>();

    YearlyRow(FieldFacts facts, CellValues values, Reading reading) {
        this.facts = facts;
        this.values = values;
        this.reading = reading;
    }

    /** @param strict whether the span is known to be the whole period */
    Node read(YearSpan span, boolean strict) {
        int before = reading.problemCount();
        facts.facts().stream().filter(fact -> !fact.total()).forEach(fact -> place(fact, span));
        if (reading.problemCount() > before || byYear.isEmpty()) {
            return new Scalar("", Scalar.Type.INVALID, facts.label().cell().place());
        }
        List<Integer> filled = byYear.keySet().stream()
                .filter(year -> !Objects.requireNonNull(byYear.get(year)).cell().isBlank())
                .toList();
        FieldPath field = facts.field();
        // X factors start once there is a revenue to move, and construction ends within the period.
        int from = field.isWithin("smoothing") ? filled.get(0) : span.first();
        int to = field.isWithin("construction")
                ? filled.get(filled.size() - 1)
                : strict ? span.last() : byYear.lastKey();
        List<Node> items = new ArrayList<>();
        for (int year = from; year <= to && reading.problemCount() - before < Limits.PERIOD_YEARS; year++) {
            items.add(item(year));
        }
        return new Sequence(items, facts.label().cell().place());
    }

    /** Balances brought forward: from the first that is given to the year before the period. */
    Node readBefore(Optional<YearSpan> period) {
        List<LabelledCell> dated =
                facts.values().stream().filter(fact -> fact.year().isPresent()).toList();
        for (LabelledCell fact : dated) {
            if (period.filter(years -> years.yearOf(fact.year().orElseThrow()) < years.first())
                    .isEmpty()) {
                return fact.cell()
                        .refuse(
                                reading,
                                "this is brought forward, but nothing shows that its year is before the period",
                                "Put it under an earlier year, or under Value. Give the period's First year.");
            }
        }
        int first = dated.stream()
                .mapToInt(fact -> fact.year().orElseThrow().number())
                .min()
                .orElseThrow();
        Node row = read(new YearSpan(first, period.orElseThrow().first() - 1), true);
        return row instanceof Sequence list && list.items().size() == 1
                ? list.items().get(0)
                : row;
    }

    private void place(LabelledCell fact, YearSpan span) {
        SheetCell cell = fact.cell();
        if (fact.year().isEmpty()) {
            cell.refuse(reading, "this is given both for all years and year by year", "Keep one of them.");
            return;
        }
        int year = span.yearOf(fact.year().get());
        LabelledCell other = byYear.get(year);
        if (cell.isBlank()) {
            byYear.putIfAbsent(year, fact);
        } else if (!span.covers(year)) {
            cell.refuse(
                    reading,
                    "this figure is for " + year + ", but the decision is for " + span.words(),
                    "Mend the years, or put # before the heading to leave that year out.");
        } else if (other != null
                && !other.cell().isBlank()
                && !other.cell().place().equals(cell.place())) {
            cell.refuse(
                    reading,
                    "the figure for " + year + " is given twice, here and in "
                            + other.cell().place().cell(),
                    "Remove one of them, or add them together.");
        } else {
            byYear.put(year, fact);
        }
    }

    private Node item(int year) {
        LabelledCell fact = byYear.get(year);
        if (fact != null && !fact.cell().isBlank()) {
            return values.read(facts.field(), fact, reading);
        }
        SheetCell cell = fact == null ? facts.label().cell() : fact.cell();
        return facts.field().item().choices().contains("n/a")
                ? cell.node("n/a")
                : cell.refuse(
                        reading,
                        "there is no figure for " + year,
                        "Give one for every year, with 0 or a dash for nil. One value for all years goes above the row of years, or in a column headed Value.");
    }
}
