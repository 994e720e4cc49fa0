package org.regledger.explanation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.regledger.input.Names;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.quantity.Unreadable;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Table;

/** Picks one row of a report from part of its key, or says what else is needed. */
record RowPicker(Report report, Table table) {
    private static final String FIRST_YEAR = "first_year";

    static boolean picksBy(Report report, String name) {
        return name.equals(RowKey.NTH)
                || has(report, name)
                || (name.equals(RowKey.YEAR) && (has(report, FIRST_YEAR) || has(report, "item")));
    }

    /** Whether the report has a row for just what was given: a year, a period, or with neither the whole life. */
    static boolean isNamedBy(Report report, RowKey asked) {
        return (asked.year().isPresent() || asked.part("item").isPresent())
                ? report != Report.LIFE
                : !has(report, RowKey.YEAR)
                        && has(report, RowKey.PERIOD)
                                == asked.part(RowKey.PERIOD).isPresent();
    }

    private static boolean has(Report report, String column) {
        return report.columns().stream().anyMatch(each -> each.name().equals(column));
    }

    boolean has(RowKey asked) {
        return all().stream()
                .anyMatch(row ->
                        asked.parts().entrySet().stream().allMatch(part -> fits(row, part.getKey(), part.getValue())));
    }

    static boolean isYearly(Report report) {
        return has(report, RowKey.YEAR) && report != Report.CHECKS;
    }

    int only(RowKey asked) {
        List<RowKey> keys = RowKey.of(table);
        if (keys.contains(asked)) {
            return keys.indexOf(asked);
        }
        List<Integer> rows = alike(asked, keys, Set.of(RowKey.NTH));
        int nth = asked.part(RowKey.NTH).map(Integer::parseInt).orElse(1);
        if (nth > rows.size()) {
            throw notFound(RowKey.NTH, "there is no such row", "Write from 1 to " + rows.size() + ".");
        }
        return rows.get(nth - 1);
    }

    List<Integer> eachYear(RowKey asked) {
        return alike(asked, RowKey.of(table), Set.of(RowKey.NTH, RowKey.YEAR));
    }

    /** The rows that fit, which may differ only in these parts of their keys. There is at least one. */
    private List<Integer> alike(RowKey asked, List<RowKey> keys, Set<String> free) {
        if (keys.isEmpty()) {
            throw notFound(
                    "figure",
                    "the " + report.key() + " report has no rows at this date and position",
                    "Ask for a later one, or check the firm's log.");
        }
        List<Integer> rows = all();
        for (Map.Entry<String, String> part : asked.parts().entrySet()) {
            rows = narrowed(rows, part.getKey(), part.getValue());
        }
        for (String name : RowKey.NAMES) {
            List<String> choices = rows.stream()
                    .flatMap(row -> keys.get(row).part(name).stream())
                    .distinct()
                    .toList();
            if (choices.size() > 1 && !free.contains(name)) {
                throw Refusal.invalid(
                        name,
                        "the " + report.key() + " report has this figure for more than one " + name,
                        "Give the " + name + ": " + listed(name, choices) + ".");
            }
        }
        return rows;
    }

    private List<Integer> all() {
        return IntStream.range(0, table.rows().size()).boxed().toList();
    }

    private List<Integer> narrowed(List<Integer> rows, String name, String value) {
        List<Integer> exact = rows.stream()
                .filter(row -> text(row, name).equals(Optional.of(value)))
                .toList();
        List<Integer> kept = exact.isEmpty()
                ? rows.stream().filter(row -> fits(row, name, value)).toList()
                : exact;
        if (kept.isEmpty()) {
            boolean isYear = name.equals(RowKey.YEAR);
            List<String> known = rows.stream()
                    .flatMap(row -> isYear ? years(row).mapToObj(Integer::toString) : text(row, name).stream())
                    .distinct()
                    .toList();
            throw notFound(
                    name,
                    "the " + report.key() + " report has no " + name + " " + (isYear ? value : Unreadable.quote(value)),
                    known.isEmpty()
                            ? "Leave " + name + " out."
                            : isYear ? "It has " + listed(name, known) + "." : Names.suggest(value, known));
        }
        return kept;
    }

    private boolean fits(int row, String name, String value) {
        return switch (name) {
            case RowKey.NTH -> true;
            case RowKey.YEAR -> has(report, "item") || years(row).anyMatch(year -> year == Integer.parseInt(value));
            default -> text(row, name).map(Names::plain).equals(Optional.of(Names.plain(value)));
        };
    }

    private IntStream years(int row) {
        Optional<String> year = text(row, RowKey.YEAR);
        return IntStream.rangeClosed(
                Integer.parseInt(year.or(() -> text(row, FIRST_YEAR)).orElseThrow()),
                Integer.parseInt(year.or(() -> text(row, "last_year")).orElseThrow()));
    }

    Optional<String> text(int row, String column) {
        return has(report, column)
                ? Optional.of(table.rows().get(row).get(table.indexOf(column)))
                        .filter(cell -> !(cell instanceof Cell.Empty))
                        .map(cell -> cell.scalar().text())
                : Optional.empty();
    }

    private static String listed(String name, List<String> values) {
        String last = values.get(values.size() - 1);
        boolean run = name.equals(RowKey.YEAR)
                && values.size() > 2
                && Integer.parseInt(last) - Integer.parseInt(values.get(0)) == values.size() - 1;
        return run ? values.get(0) + " to " + last : String.join(", ", values);
    }

    private static Refusal notFound(String field, String cause, String remedy) {
        return new Refusal(Refusal.Reason.NOT_FOUND, Place.NONE, field, cause, remedy);
    }
}
