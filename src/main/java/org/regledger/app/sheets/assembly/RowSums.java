package org.regledger.app.sheets.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Sequence;
import org.regledger.quantity.Amount;

/** Holds a row's figures against its totals over the years. */
final class RowSums {
    private RowSums() {}

    /** Reports a total that the figures do not add up to, allowing for the rounding of each. */
    static void checkTotal(FieldFacts facts, Node row, CellValues values, Reading reading) {
        FieldPath field = facts.field();
        // Balances and rates have no sum.
        if (!(row instanceof Sequence) || !field.isMoney() || field.isBalance()) {
            return;
        }
        List<LabelledCell> cells =
                facts.facts().stream().filter(fact -> !fact.cell().isBlank()).toList();
        if (cells.stream().noneMatch(LabelledCell::total)
                || !cells.stream()
                        .allMatch(fact ->
                                fact.total() || values.amount(field, fact).isPresent())) {
            return;
        }
        Sum whole = Sum.ZERO;
        for (LabelledCell fact : facts.values()) {
            whole = whole.plus(values.amount(field, fact).orElseThrow());
        }
        Sum soFar = Sum.ZERO;
        Sum sinceTotal = Sum.ZERO;
        for (LabelledCell fact : cells) {
            Optional<Amount> amount = values.amount(field, fact);
            if (!fact.total()) {
                soFar = soFar.plus(amount.orElseThrow());
                sinceTotal = sinceTotal.plus(amount.orElseThrow());
                continue;
            }
            // A subtotal stands after the years that it adds up.
            if (amount.isPresent()
                    && Stream.of(whole, soFar, sinceTotal).noneMatch(sum -> sum.agreesWith(amount.get()))) {
                fact.cell()
                        .refuse(
                                reading,
                                "the total is " + amount.get() + ", but the years add up to " + whole,
                                "Mend the figure that is wrong, or remove the total.");
            }
            sinceTotal = Sum.ZERO;
        }
    }
}
