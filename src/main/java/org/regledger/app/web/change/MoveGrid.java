package org.regledger.app.web.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.YearNames;
import org.regledger.difference.Address;
import org.regledger.difference.Move;
import org.regledger.explanation.RowKey;
import org.regledger.report.Report;
import org.regledger.table.Column;

/** One report's moves. The two sides and the change stand side by side where they fit, and otherwise one above another. */
final class MoveGrid {
    private static final int MOST_SIDE_BY_SIDE = 5;

    /** More decisions than this would bury a figure, so their shares are left to the export. */
    private static final int MOST_SHARES = 6;

    /** New figures that say something by being zero. */
    private static final Set<String> KEPT_AT_ZERO = Set.of("npv", "opening_rab", "closing_rab");

    private static final ShownCell BLANK = ShownCell.BLANK;

    private final List<Move> moves;
    private final List<String> columns;
    private final List<Aspect> aspects;
    private final boolean namesCauses;
    private final MoveFigures figures;

    /** A side, or the change. */
    private record Aspect(String name, String style, Function<Move, ShownCell> cell) {}

    MoveGrid(List<Move> moves, MovedFigures.End before, MovedFigures.End after, boolean namesCauses) {
        MoveFigures shown = new MoveFigures(moves);
        Aspect second = new Aspect(after.name(), "part", move -> shown.side(move, move.after(), after));
        this.moves = moves;
        this.columns = headings(moves);
        this.namesCauses = namesCauses;
        this.figures = shown;
        // Figures that did not exist have no change worth a line.
        this.aspects = moves.stream().allMatch(move -> move.before().isEmpty())
                ? List.of(second)
                : List.of(
                        new Aspect(before.name(), "part", move -> shown.side(move, move.before(), before)),
                        second,
                        new Aspect("Change", "change", move -> shown.change(move, move.change())));
    }

    /** What one line of the grid is about: a report's column, or in the lines report a line and its member. */
    private record Subject(Column column, String name, String member) {
        static Subject of(Move move) {
            Address address = move.address();
            return address.report() == Report.LINES
                    ? new Subject(
                            address.column(),
                            address.row().part("line").orElseThrow(),
                            address.row().part("member").orElse(""))
                    : new Subject(address.column(), address.column().name(), "");
        }

        String words(UnaryOperator<String> label) {
            return label.apply(name) + (member.isEmpty() ? "" : ": " + member);
        }
    }

    private static List<String> headings(List<Move> moves) {
        List<String> headings = moves.stream().map(MoveGrid::heading).distinct().toList();
        return moves.get(0).address().report() == Report.LINES
                ? headings.stream().sorted().toList()
                : headings;
    }

    private static String heading(Move move) {
        RowKey row = move.address().row();
        Map<String, String> parts = new LinkedHashMap<>(row.parts());
        if (move.address().report() == Report.LINES) {
            parts.keySet().removeAll(Set.of("line", "member"));
        }
        // Outside the checks, rows are alike only where two years share a name.
        if (move.address().report() != Report.CHECKS && row.year().isPresent() && parts.remove("nth") != null) {
            parts.computeIfPresent(RowKey.YEAR, (key, year) -> YearNames.second(year));
        }
        return parts.isEmpty() ? "Whole life" : String.join(", ", parts.values());
    }

    private Map<Subject, List<Move>> bySubject() {
        List<String> names = moves.get(0).address().report().columns().stream()
                .map(Column::name)
                .toList();
        return moves.stream()
                .sorted(Comparator.comparingInt(
                        move -> names.indexOf(move.address().column().name())))
                .collect(Collectors.groupingBy(Subject::of, LinkedHashMap::new, Collectors.toList()));
    }

    private boolean isStacked() {
        return aspects.size() > 1 && columns.size() > MOST_SIDE_BY_SIDE;
    }

    Grid grid() {
        List<Grid.Line> lines = new ArrayList<>();
        List<String> slight = new ArrayList<>();
        bySubject().forEach((figure, own) -> {
            if (own.stream()
                    .anyMatch(move ->
                            figures.shows(move) || (move.before().isEmpty() && KEPT_AT_ZERO.contains(figure.name())))) {
                lines.addAll(lines(figure.words(Labels::of), own));
            } else if (own.stream().anyMatch(move -> move.before().isPresent())) {
                slight.add(figure.words(Labels::inSentence));
            }
        });
        List<Aspect> bands = isStacked() ? List.of() : aspects;
        List<ShownCell> head = Stream.concat(
                        Stream.of(ShownCell.words("Figure", "")),
                        Collections.nCopies(Math.max(1, bands.size()), columns).stream()
                                .flatMap(List::stream)
                                .map(name -> ShownCell.figure(name, "")))
                .toList();
        Grid grid = new Grid(
                bands.stream()
                        .map(aspect -> new Grid.Band(ShownCell.words(aspect.name(), ""), columns.size()))
                        .toList(),
                head,
                lines,
                true,
                List.of());
        return slight.isEmpty()
                ? grid
                : grid.withNote("Moved by less than the last digit shown: " + String.join(", ", slight) + ".");
    }

    private List<Grid.Line> lines(String name, List<Move> own) {
        List<String> causes = namesCauses
                ? own.stream()
                        .flatMap(move -> move.shares().stream())
                        .map(Move.Share::title)
                        .distinct()
                        .toList()
                : List.of();
        String title = causes.size() == 1 ? name + " (moved by " + causes.get(0) + ")" : name;
        List<Grid.Line> lines = new ArrayList<>();
        if (isStacked()) {
            lines.add(line(title, "group", own, List.of(move -> BLANK)));
            aspects.forEach(aspect -> lines.add(line(aspect.name(), aspect.style(), own, List.of(aspect.cell()))));
        } else {
            lines.add(line(title, "", own, aspects.stream().map(Aspect::cell).toList()));
        }
        if (aspects.size() > 1 && causes.size() > 1 && causes.size() <= MOST_SHARES) {
            for (String cause : causes) {
                Function<Move, ShownCell> share =
                        move -> figures.share(move, cause).orElse(BLANK);
                lines.add(line(
                        "due to " + cause,
                        "share",
                        own,
                        isStacked() ? List.of(share) : List.of(move -> BLANK, move -> BLANK, share)));
            }
        }
        return lines;
    }

    /** A run of cells for each function, blank under the columns in which the figure did not move. */
    private Grid.Line line(String name, String style, List<Move> own, List<Function<Move, ShownCell>> runs) {
        Map<String, Move> byColumn = own.stream().collect(Collectors.toMap(MoveGrid::heading, move -> move));
        Stream<ShownCell> cells = runs.stream()
                .flatMap(cell -> columns.stream()
                        .map(column -> Optional.ofNullable(byColumn.get(column))
                                .map(cell)
                                .orElse(BLANK)));
        return new Grid.Line(
                Stream.concat(Stream.of(ShownCell.words(name, "")), cells).toList(), style);
    }
}
