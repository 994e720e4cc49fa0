package org.regledger.app.inquiry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.regledger.app.render.Display;
import org.regledger.difference.Address;
import org.regledger.difference.Arrival;
import org.regledger.difference.Difference;
import org.regledger.difference.Move;
import org.regledger.difference.Verdict;
import org.regledger.formula.Unit;
import org.regledger.input.Names;

/** A difference for a terminal: the decisions, the figures with the share of each decision, and the checks. */
record DiffText(Difference difference, WrappedText prose) {
    void write() {
        if (difference.arrivals().isEmpty()) {
            prose.line("No decision differs, so no figure does.");
            return;
        }
        prose.line(WrappedText.count(difference.arrivals().size(), "decision") + ", in the order applied:");
        for (Arrival arrival : difference.arrivals()) {
            prose.line(
                    (arrival.leaves() ? "  - " : "  + ") + arrival.effective() + "  ",
                    arrival.id() + ": " + arrival.summary()
                            + (difference.attributed()
                                    ? " (" + WrappedText.count(difference.movedBy(arrival), "figure") + ")"
                                    : ""));
        }
        if (!difference.attributed()) {
            prose.line("These are too many to share each move among. Compare at most " + Difference.MOST_ATTRIBUTED
                    + " at a time.");
        }
        writeMoves();
        if (!difference.checks().isEmpty()) {
            prose.gap().line("Checks");
        }
        for (Verdict verdict : difference.checks()) {
            prose.line(
                    "  ",
                    verdict.check().words() + ": " + verdict.before().orElse("not made") + " -> "
                            + verdict.after().orElse("not made"));
            prose.line("    ", verdict.message());
        }
    }

    private void writeMoves() {
        // A zero that only comes or goes with its year would bury the figures that matter.
        List<Move> moves = difference.moves().stream()
                .filter(move -> move.change().signum() != 0)
                .toList();
        if (moves.isEmpty()) {
            prose.gap().line("None of the figures compared differs.");
        }
        moves.stream()
                .collect(Collectors.groupingBy(DiffText::report, LinkedHashMap::new, Collectors.toList()))
                .forEach((report, own) -> {
                    List<List<String>> rows =
                            new ArrayList<>(List.of(List.of(report, "before", "after", "change", "due to")));
                    own.forEach(move -> addRows(move, rows));
                    prose.gap().columns(rows);
                });
    }

    private static String report(Move move) {
        Address address = move.address();
        return address.report().key() + (address.report().hasBasis() ? ", " + Names.of(address.basis()) : "");
    }

    private static void addRows(Move move, List<List<String>> rows) {
        Address address = move.address();
        int places = places(move);
        Function<BigDecimal, String> shown = value -> shown(value, address.unit(), places);
        Function<BigDecimal, String> signed = value -> (value.signum() < 0 ? "-" : "+") + shown.apply(value.abs());
        boolean one = move.shares().size() == 1;
        rows.add(List.of(
                "  " + (address.row().words() + " " + address.column().name()).strip(),
                move.before().map(shown).orElse(Display.ABSENT),
                move.after().map(shown).orElse(Display.ABSENT),
                signed.apply(move.change()),
                one ? move.shares().get(0).title() : ""));
        if (!one) {
            move.shares().forEach(share -> rows.add(List.of("", "", "", signed.apply(share.amount()), share.title())));
        }
    }

    // Three places, or as many more as it takes to see the change.
    private static int places(Move move) {
        BigDecimal change = move.change().movePointRight(move.address().unit() == Unit.RATE ? 2 : 0);
        return Math.max(3, change.scale() - change.precision() + 1);
    }

    private static String shown(BigDecimal value, Unit unit, int places) {
        return String.format(
                        Locale.ROOT,
                        "%,." + places + "f",
                        value.movePointRight(unit == Unit.RATE ? 2 : 0).setScale(places, RoundingMode.HALF_UP))
                + (unit == Unit.RATE ? "%" : "");
    }
}
