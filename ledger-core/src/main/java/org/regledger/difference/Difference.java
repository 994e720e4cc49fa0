package org.regledger.difference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.event.LedgerEvent;
import org.regledger.explanation.RowKey;
import org.regledger.formula.Unit;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/**
 * What changed for one firm between two sides.
 *
 * @param arrivals in the order in which they were applied
 * @param attributed whether each move is shared out among the decisions
 */
public record Difference(List<Arrival> arrivals, List<Move> moves, List<Verdict> checks, boolean attributed) {
    /** Each decision that is applied on its own costs one calculation of the firm. */
    public static final int MOST_ATTRIBUTED = 250;

    /** Of the largest RAB for money, and of 1 for anything else. */
    private static final double ROUNDING_ERROR = 1e-13;

    private static final List<Column> COLUMNS = List.of(
            new Column("report", Column.Type.TEXT, "The report that has the figure."),
            new Column("basis", Column.Type.TEXT, "allowed or actual, for a report that has both."),
            new Column("year", Column.Type.YEAR, "The figure's year."),
            new Column("row", Column.Type.TEXT, "Its period, asset class, item or check."),
            new Column("figure", Column.Type.TEXT, "Its column."),
            new Column("before", Column.Type.NUMBER, "Its value on the first side; a rate is a fraction."),
            new Column("after", Column.Type.NUMBER, "Its value on the second."),
            new Column("change", Column.Type.NUMBER, "After less before, with a figure that does not exist as zero."),
            new Column("decision", Column.Type.TEXT, "A decision that moved it."),
            new Column("amount", Column.Type.NUMBER, "The part of the change that is due to this decision."),
            new Column("cause", Column.Type.TEXT, "formulas, for a change to a rulebook; otherwise numbers."));

    /**
     * Compares the chosen figures of two sides.
     *
     * @param events one firm's, its registration first, and at least as many as either side knew
     */
    public static Difference between(List<? extends LedgerEvent> events, Side from, Side to, Selection selection) {
        return between(events, from, to, selection, MOST_ATTRIBUTED);
    }

    /** The same, but with moves shared out only if there are at most this many decisions. */
    public static Difference between(
            List<? extends LedgerEvent> events, Side from, Side to, Selection selection, int mostAttributed) {
        DecisionsBetween route = new DecisionsBetween(events);
        List<DecisionsBetween.Leg> legs = route.between(from, to);
        Optional<FirmModel> first = route.at(from);
        Optional<FirmModel> second = route.at(to);
        Map<Address, Double> after = second.map(selection::read).orElse(Map.of());
        double rab = Stream.concat(first.stream(), second.stream())
                .flatMap(model -> model.periods().stream())
                .mapToDouble(period -> period.scale())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<FigureAttribution> tracks = tracks(first.map(selection::read).orElse(Map.of()), after, rab);
        boolean attributed = legs.size() <= mostAttributed;
        for (int i = 0; attributed && !tracks.isEmpty() && i < legs.size(); i++) {
            follow(
                    tracks,
                    legs.get(i),
                    i == legs.size() - 1
                            ? after
                            : onTheWay(legs.get(i).figures(), selection).orElse(Map.of()),
                    selection);
        }
        return new Difference(
                legs.stream().map(DecisionsBetween.Leg::arrival).toList(),
                withoutRepeats(tracks.stream().map(FigureAttribution::finish).toList()),
                Verdict.between(first, second, selection),
                attributed);
    }

    private static List<FigureAttribution> tracks(Map<Address, Double> before, Map<Address, Double> after, double rab) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .sorted(Address.ORDER)
                .map(address -> new FigureAttribution(
                        address,
                        before.get(address),
                        after.get(address),
                        ROUNDING_ERROR * roundingScale(address, before.getOrDefault(address, 0.0), rab)))
                .filter(FigureAttribution::moves)
                .toList();
    }

    // A rulebook's line may be a rate or a factor, which the RAB says nothing of.
    private static double roundingScale(Address address, double value, double rab) {
        if (address.report() == Report.LINES) {
            return Math.max(1, 10 * Math.abs(value));
        }
        return address.unit() == Unit.RATE ? 1 : Math.max(rab, 1);
    }

    /** A correction's formulas go in before its numbers, and come out after them. If the two cannot be parted, it is all due to the formulas. */
    private static void follow(
            List<FigureAttribution> tracks,
            DecisionsBetween.Leg leg,
            Map<Address, Double> reached,
            Selection selection) {
        String id = leg.arrival().id();
        boolean leaves = leg.arrival().leaves();
        Optional<Map<Address, Double>> halfway = leg.formulasOnly().flatMap(figures -> onTheWay(figures, selection));
        for (FigureAttribution track : tracks) {
            halfway.ifPresent(figures -> track.pass(id, !leaves, figures.get(track.address())));
            track.pass(id, halfway.isPresent() ? leaves : leg.formulasOnly().isPresent(), reached.get(track.address()));
        }
    }

    private static Optional<Map<Address, Double>> onTheWay(Supplier<Optional<FirmModel>> figures, Selection selection) {
        try {
            return figures.get().map(selection::read);
        } catch (Refusal baseYearNotYetReached) {
            return Optional.empty();
        }
    }

    // Until there are actuals, the actual basis only repeats the allowed.
    private static List<Move> withoutRepeats(List<Move> moves) {
        Set<Move> all = new HashSet<>(moves);
        return moves.stream()
                .filter(move -> move.address().basis() == Basis.ALLOWED
                        || !all.contains(
                                new Move(move.address().allowed(), move.before(), move.after(), move.shares())))
                .toList();
    }

    /** How many figures have a share from this decision. */
    public long movedBy(Arrival arrival) {
        return moves.stream()
                .filter(move -> move.shares().stream()
                        .anyMatch(share -> share.decision().equals(arrival.id())))
                .count();
    }

    /** As JSON. {@code cited} gives what else is known of the decision with an id, such as who recorded it. */
    public Mapping json(Function<String, Mapping> cited) {
        return Mapping.EMPTY
                .with("attributed", Scalar.of(attributed))
                .with(
                        "decisions",
                        Sequence.of(arrivals.stream()
                                .map(arrival -> {
                                    Map<String, Node> entries =
                                            new LinkedHashMap<>(arrival.json().entries());
                                    cited.apply(arrival.id()).entries().forEach(entries::putIfAbsent);
                                    return Mapping.of(entries);
                                })
                                .toList()))
                .with("rows", Sequence.of(moves.stream().map(Move::json).toList()))
                .with("checks", Sequence.of(checks.stream().map(Verdict::json).toList()));
    }

    /** A row for each share of each move, ready for a pivot table. */
    public Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Move move : moves) {
            move.shares().forEach(share -> rows.add(row(move, Optional.of(share))));
            if (move.shares().isEmpty()) {
                rows.add(row(move, Optional.empty()));
            }
        }
        return new Table(COLUMNS, rows);
    }

    private static List<Cell> row(Move move, Optional<Move.Share> share) {
        Address address = move.address();
        String rest = address.row().parts().entrySet().stream()
                .filter(part -> !part.getKey().equals(RowKey.YEAR))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(", "));
        return List.of(
                Cell.of(address.report().key()),
                address.report().hasBasis() ? Cell.of(Names.of(address.basis())) : Cell.EMPTY,
                address.row().year().map(Cell::whole).orElse(Cell.EMPTY),
                rest.isEmpty() ? Cell.EMPTY : Cell.of(rest),
                Cell.of(address.column().name()),
                move.before().map(Difference::cell).orElse(Cell.EMPTY),
                move.after().map(Difference::cell).orElse(Cell.EMPTY),
                cell(move.change()),
                share.map(part -> Cell.of(part.decision())).orElse(Cell.EMPTY),
                cell(share.map(Move.Share::amount).orElseGet(move::change)),
                share.map(part -> Cell.of(part.cause())).orElse(Cell.EMPTY));
    }

    private static Cell cell(BigDecimal value) {
        return Cell.of(value.doubleValue());
    }
}
