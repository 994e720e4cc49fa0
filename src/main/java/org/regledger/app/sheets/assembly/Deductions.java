package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.decision.CheckTerms;
import org.regledger.decision.DecisionType;
import org.regledger.decision.RabPath;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shapes;
import org.regledger.quantity.Amount;

/** The ledger holds what is taken from the RAB as positive. Printed tables often show it in brackets or with a minus. */
public final class Deductions {
    public static final List<String> KEYS = List.of(RabPath.DEPRECIATION.name(), "disposals", "contributions");

    private static final String CLOSING = RabPath.CLOSING_RAB.name();
    private static final String PUBLISHED = CheckTerms.PUBLISHED.name();

    private final FieldBinding binding;
    private final CellValues values;
    private final Reading reading;

    Deductions(FieldBinding binding, CellValues values, Reading reading) {
        this.binding = binding;
        this.values = values;
        this.reading = reading;
    }

    /** The decision with the signs that its closing balances prove. Rows that are still in doubt are refused. */
    Mapping settled(Mapping typed) {
        boolean period = binding.is(DecisionType.DETERMINATION);
        Mapping decision = period ? withClosingPublished(typed) : typed;
        List<FieldFacts> doubtful =
                binding.fields().values().stream().filter(this::isInDoubt).toList();
        List<String> provable = doubtful.stream()
                .filter(facts -> period && facts.field().steps().size() == 1)
                .map(facts -> facts.field().key())
                .toList();
        List<Mapping> proved = provable.isEmpty()
                ? List.of()
                : readings(decision, provable).stream()
                        .filter(PrintedRollForward::addsUp)
                        .toList();
        doubtful.stream()
                .filter(facts -> proved.size() != 1 || facts.field().steps().size() > 1)
                .forEach(facts -> refuse(
                        facts,
                        PrintedRollForward.isPrinted(decision)
                                && facts.field().steps().size() == 1));
        return proved.size() == 1 ? proved.get(0) : decision;
    }

    // Depreciation already decides the closing RAB, so a row of both is there to be checked.
    private static Mapping withClosingPublished(Mapping decision) {
        Optional<Node> closing = decision.find(CLOSING);
        if (closing.isPresent()
                && decision.find(RabPath.DEPRECIATION.name()).isPresent()
                && decision.find(PUBLISHED)
                                .orElse(new Mapping(
                                        Mapping.EMPTY.entries(), closing.get().place()))
                        instanceof Mapping published
                && published.find(CLOSING).isEmpty()) {
            return decision.without(CLOSING).with(PUBLISHED, published.with(CLOSING, closing.get()));
        }
        return decision;
    }

    private boolean isInDoubt(FieldFacts facts) {
        if (!KEYS.contains(facts.field().key())
                || facts.field().isWithin(PUBLISHED)
                || (facts.label().deducts() && facts.field().named().isEmpty())
                || facts.label().isSigned()) {
            return false;
        }
        List<Integer> signs = facts.values().stream()
                .flatMap(fact -> values.amount(facts.field(), fact).stream())
                .map(amount -> amount.decimal().signum())
                .toList();
        return signs.contains(-1) && !signs.contains(1);
    }

    /** The decision with each of these rows taken either way. */
    private static List<Mapping> readings(Mapping decision, List<String> keys) {
        List<Mapping> readings = new ArrayList<>(List.of(decision));
        for (String key : keys) {
            for (Mapping other : List.copyOf(readings)) {
                other.find(key).ifPresent(row -> readings.add(other.with(key, positive(row))));
            }
        }
        return readings;
    }

    private void refuse(FieldFacts facts, boolean printed) {
        String key = facts.field().key();
        LabelledCell first = facts.values().get(0);
        first.cell()
                .refuse(
                        reading.at(facts.field().name()),
                        "every figure is negative or in brackets, which can show a deduction or reverse one"
                                + (printed ? ", and the printed balances do not settle the sign" : ""),
                        "To deduct them, drop the signs"
                                + (facts.field().named().isEmpty() ? " or write Less " + key : "")
                                + ". To keep them negative, put (signed) after the label.");
    }

    /** "Less depreciation" is shown with either sign. */
    static Node ofRowLabelledLess(Node row, Reading reading) {
        Set<Integer> signs = (row instanceof Sequence list ? list.items() : List.of(row))
                .stream()
                        .flatMap(item -> Shapes.AMOUNT.attempt(item).stream())
                        .map(Amount::decimal)
                        .map(amount -> amount.signum())
                        .collect(Collectors.toSet());
        if (signs.contains(-1) && signs.contains(1)) {
            return reading.refuse(
                    row,
                    "a row labelled Less has both signs, so either may be the deduction",
                    "Drop Less from the label, and write deductions as positive.");
        }
        return positive(row);
    }

    private static Node positive(Node row) {
        if (row instanceof Sequence list) {
            return new Sequence(list.items().stream().map(Deductions::positive).toList(), row.place());
        }
        return row instanceof Scalar figure
                ? new Scalar(figure.text().replaceFirst("^-", ""), figure.type(), figure.place())
                : row;
    }
}
