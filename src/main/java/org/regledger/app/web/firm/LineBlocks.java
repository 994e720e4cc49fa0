package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.render.Display;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.page.Pager;
import org.regledger.calculation.period.Basis;
import org.regledger.input.Names;
import org.regledger.report.Report;
import org.regledger.report.internal.LineUnits;
import org.regledger.rulebook.internal.StandardLines;
import org.regledger.table.Column;

/** Every input and line of each period's model, with a table for each section. */
final class LineBlocks {
    /** Rows on one page, where each member is a row. */
    private static final int ON_A_PAGE = 500;

    private static final String VALUE = "value";

    /** One line. Periods share it where they say the same of it. */
    private record Heading(String section, String line, String label, String source, String unit) {
        static Heading of(Row row) {
            return new Heading(
                    row.text("section"), row.text("line"), row.text("label"), row.text("source"), row.text("unit"));
        }

        Grid.Line over(Stream<ShownCell> figures, String style) {
            String title = label.isEmpty() ? Labels.of(line) : label;
            String note = Stream.of(label.isEmpty() ? "" : line, source)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" · "));
            return new Grid.Line(
                    Stream.concat(Stream.of(new ShownCell(title, "", "words", line)), figures)
                            .toList(),
                    style,
                    note);
        }

        Column column() {
            return new Column(VALUE, LineUnits.type(unit), "");
        }
    }

    /** The years of one line, for one member. */
    private record MemberRows(Heading heading, String member, List<Row> rows) {}

    private final FirmReports firm;
    private final TableFigures figures;

    private LineBlocks(FirmReports firm) {
        this.firm = firm;
        this.figures = firm.figures(Report.LINES, firm.options().basis());
    }

    static List<Block> all(FirmReports firm) {
        return new LineBlocks(firm).blocks();
    }

    /** Whether any line is in no other report. */
    static boolean addToOtherReports(FirmReports firm) {
        return firm.figures(Report.LINES, firm.options().basis()).rows().stream()
                .anyMatch(row -> StandardLines.unit(row.text("line")).isEmpty());
    }

    private List<Block> blocks() {
        List<MemberRows> all = new ArrayList<>();
        grouped(figures.rows(), row -> row.text("section"))
                .values()
                .forEach(section -> grouped(section, Heading::of)
                        .forEach((heading, line) -> grouped(line, row -> row.text("member"))
                                .forEach((member, rows) -> all.add(new MemberRows(heading, member, rows)))));
        Pager pager = Pager.of(firm.links().visit().address(), ON_A_PAGE, all.size());
        List<String> sections = figures.distinct("section");
        List<Block> blocks = new ArrayList<>();
        grouped(pager.of(all), each -> each.heading().section())
                .forEach((section, own) -> blocks.add(exhibit(section, sections, own)));
        blocks.add(all.isEmpty() ? new Remark("The model has no figures on this basis.") : pager);
        return blocks;
    }

    private static <K, T> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private Exhibit exhibit(String section, List<String> sections, List<MemberRows> shown) {
        TableFigures whole = figures.where(row -> row.text("section").equals(section));
        List<Row> years = grouped(whole.rows(), figures::year).values().stream()
                .map(rows -> rows.get(0))
                .toList();
        List<Grid.Line> lines = new ArrayList<>();
        grouped(shown, MemberRows::heading).forEach((heading, members) -> lines.addAll(lines(heading, members, years)));
        String unnamed = sections.size() == 1 ? "Inputs and lines" : "Other inputs and lines";
        Basis basis = firm.options().basis();
        return new Exhibit(
                "lines-" + (sections.indexOf(section) + 1),
                section.isEmpty() ? unnamed : section,
                firm.money() + "; " + Names.of(basis) + " basis",
                firm.sheet(Report.LINES, basis, whole),
                new Tabulation(whole).underYears("line", years, lines),
                "");
    }

    // Each line is rounded by its own size, as a price for one unit can stand beside millions.
    private List<Grid.Line> lines(Heading heading, List<MemberRows> members, List<Row> years) {
        Display display = Display.of(
                heading.column(),
                members.stream().flatMap(member -> member.rows().stream()).map(row -> row.cell(VALUE)));
        Function<MemberRows, Stream<ShownCell>> cells = member -> {
            Map<String, List<Row>> byYear = grouped(member.rows(), figures::year);
            return years.stream()
                    .map(year -> byYear.getOrDefault(figures.year(year), List.of()).stream()
                            .map(row -> figures.shown(row, VALUE).worded(display.of(heading.column(), row.cell(VALUE))))
                            .findFirst()
                            .orElse(ShownCell.BLANK));
        };
        List<Grid.Line> lines = new ArrayList<>();
        lines.add(members.stream()
                .filter(member -> member.member().isEmpty())
                .findFirst()
                .map(whole -> heading.over(cells.apply(whole), ""))
                .orElseGet(() -> heading.over(years.stream().map(year -> ShownCell.BLANK), "members")));
        members.stream()
                .filter(member -> !member.member().isEmpty())
                .forEach(member -> lines.add(new Grid.Line(
                        Stream.concat(Stream.of(ShownCell.words(member.member(), "")), cells.apply(member))
                                .toList(),
                        "member")));
        return lines;
    }
}
