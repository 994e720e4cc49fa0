package org.regledger.app.web.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.decision.Correction;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.Step;
import org.regledger.history.Timeline;
import org.regledger.input.internal.DottedPaths;
import org.regledger.input.internal.YearPath;
import org.regledger.logbook.LogEntry.Replacement;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** What a correction changes, as old and new values. */
public final class CorrectedValues {
    private static final int MOST_IN_BRIEF = 3;
    private static final int LONGEST_IN_BRIEF = 40;
    private static final List<Column> COLUMNS = List.of(
            new Column("term", Column.Type.TEXT, "The key, within any group or asset class, and any year."),
            new Column("old_value", Column.Type.TEXT, "What stood before, as it was typed."),
            new Column("new_value", Column.Type.TEXT, "What the correction gives."));

    private CorrectedValues() {}

    /** Empty for any other type of decision. */
    public static Optional<Exhibit> exhibit(String id, List<Replacement> replaced, Function<Table, Sheet> sheet) {
        if (replaced.isEmpty()) {
            return Optional.empty();
        }
        List<List<String>> rows = replaced.stream()
                .map(each -> List.of(term(each.key()), was(each), now(each)))
                .toList();
        Table table = new Table(
                COLUMNS,
                rows.stream().map(row -> row.stream().map(Cell::of).toList()).toList());
        Grid grid = Grid.of(
                words(List.of("Term", "Old value", "New value")),
                rows.stream().map(CorrectedValues::words).toList());
        return Optional.of(new Exhibit(id, "What it changes", "As typed", sheet.apply(table), grid, ""));
    }

    private static List<ShownCell> words(List<String> texts) {
        return texts.stream().map(text -> ShownCell.words(text, "")).toList();
    }

    /** Such as ": 50 → 55", to follow a summary that names the same paths. Empty if that would be long. */
    static String inBrief(List<Replacement> replaced) {
        List<String> changes =
                replaced.stream().map(each -> was(each) + " → " + now(each)).toList();
        return changes.isEmpty()
                        || changes.size() > MOST_IN_BRIEF
                        || changes.stream().anyMatch(change -> change.length() > LONGEST_IN_BRIEF)
                ? ""
                : ": " + String.join(", ", changes);
    }

    /** Says of each value that a later remake replaced that the correction cannot reach today's figures through it. */
    public static List<Remark> overtaken(Timeline timeline, String id) {
        Step step = timeline.step(id).orElseThrow();
        Optional<InForce> standing = timeline.inForce(id, Cut.LATEST);
        if (!(step.entry().decision() instanceof Correction correction) || standing.isEmpty()) {
            return List.of();
        }
        List<Remark> remarks = new ArrayList<>();
        for (String path : correction.set().entries().keySet()) {
            Step later = YearPath.in(standing.get().stored(), path)
                    .map(cell -> standing.get().supplier(cell.quantity(), OptionalInt.of(cell.year())))
                    .orElseGet(() -> standing.get().supplier(path));
            if (later.time().isAfter(step.time()) && later.entry().decision() instanceof Correction remake) {
                boolean whole = remake.set().entries().keySet().stream()
                        .anyMatch(other -> DottedPaths.isWithin(YearPath.plain(path), YearPath.plain(other)));
                remarks.add(new Remark(
                        term(path) + " was " + (whole ? "" : "partly ") + "replaced by " + later.id() + " on "
                                + later.time().date() + ". This correction changes what stood until then, and "
                                + (whole ? "not the value that stands" : "not that part as it stands")
                                + " now. To change that, correct " + later.id() + "."));
            }
        }
        return remarks;
    }

    /** Such as "Assets: meters: capex, 2027". Only the first step is surely a key and not a name of the user's. */
    private static String term(String path) {
        Optional<YearPath> cell = YearPath.spelt(path);
        String[] steps = cell.map(YearPath::quantity).orElse(path).split("\\.", 2);
        return Labels.of(steps[0])
                + (steps.length > 1 ? ": " + steps[1].replace(".", ": ").replace('_', ' ') : "")
                + cell.map(own -> ", " + own.year()).orElse("");
    }

    private static String was(Replacement replacement) {
        return replacement.was().map(StoredTerms::text).orElse("not given");
    }

    private static String now(Replacement replacement) {
        return replacement.now().map(StoredTerms::text).orElse("removed");
    }
}
