package org.regledger.app.web.change;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Findings;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.difference.Address;
import org.regledger.difference.Difference;
import org.regledger.difference.Move;
import org.regledger.explanation.RowKey;
import org.regledger.input.Names;
import org.regledger.report.Report;
import org.regledger.table.Table;

/** The figures that moved, report by report: each on both sides and its change, with years or periods across. */
public record MovedFigures(Difference difference, End before, End after, String units) {

    /** One side: what it is called, and where each of its figures is explained. */
    public record End(String name, Function<Address, String> explanation) {}

    /** A table for each report. The function puts a heading on one for export. */
    public List<Exhibit> exhibits(String idPrefix, Function<Table, Sheet> sheet) {
        Map<List<Enum<?>>, List<Move>> byReport = difference.moves().stream()
                .collect(Collectors.groupingBy(
                        move -> List.of(move.address().report(), move.address().basis()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byReport.values().stream()
                .map(moves -> exhibit(idPrefix, moves, sheet))
                .toList();
    }

    private Exhibit exhibit(String idPrefix, List<Move> moves, Function<Table, Sheet> sheet) {
        Report report = moves.get(0).address().report();
        String basis = report.hasBasis() ? Names.of(moves.get(0).address().basis()) : "";
        boolean namesCauses = difference.arrivals().stream()
                                .filter(arrival -> !arrival.entry().type().isReviewStage())
                                .count()
                        > 1
                || moves.stream().flatMap(move -> move.shares().stream()).anyMatch(Move.Share::ofFormulas);
        Grid grid = new MoveGrid(moves, before, after, namesCauses).grid();
        return new Exhibit(
                idPrefix + report.key() + (basis.isEmpty() ? "" : "-" + basis),
                Labels.of(report.key()) + (basis.isEmpty() ? "" : ", " + basis + " basis"),
                units + "; only figures that move",
                sheet.apply(new Difference(difference.arrivals(), moves, List.of(), difference.attributed()).table()),
                grid,
                "Nothing moves by as much as the last digit shown.");
    }

    /** The checks whose outcome differs; nothing if there are none. */
    public Optional<Findings> checks() {
        List<Findings.Finding> findings = difference.checks().stream()
                .map(verdict -> new Findings.Finding(
                        ShownCell.status(verdict.after().orElse("not_made")),
                        ShownCell.words(subject(verdict.check()), ""),
                        before.name().toLowerCase(Locale.ROOT) + ": "
                                + Labels.of(verdict.before().orElse("not_made")).toLowerCase(Locale.ROOT),
                        verdict.after().isPresent() ? verdict.message() : ""))
                .toList();
        return findings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Findings("Checks that change", "In the prices that were decided", findings));
    }

    private static String subject(RowKey check) {
        return Stream.of(
                        check.part("check").map(Labels::of),
                        check.part("line"),
                        check.part("member"),
                        check.part(RowKey.YEAR))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }
}
