package org.regledger.projection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.regledger.input.Names;
import org.regledger.projection.internal.YearlyFigures;
import org.regledger.table.Column;

/** The migration that makes the read tables is written from the reports' own columns, and must not fall behind them. */
class ReportTablesMigrationTest {
    private static final Path MIGRATION = Path.of("../migrations/src/main/resources/db/migration/R__report_tables.sql");

    @Test
    void theMigrationHasEveryColumnOfEveryReport() throws IOException {
        String expected = migration();
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(MIGRATION, expected);
        }
        assertThat(MIGRATION)
                .as(
                        "A report has changed. Run: mvn -pl projections -am test -Dtest=ReportTablesMigrationTest -Dregenerate")
                .usingCharset(UTF_8)
                .hasContent(expected);
    }

    private static String migration() {
        return """
                -- A table for each report. Written from the reports' columns by ReportTablesMigrationTest: do not edit.

                create or replace procedure ledger.create_report_tables() language plpgsql set search_path = projection_next as $tables$
                begin
                %s
                end $tables$;

                -- Points report.figures at the live read tables. It holds no rows of its own.
                create or replace procedure ledger.create_figures_view() language plpgsql as $figures$
                begin
                    create or replace view report.figures as
                %s;
                    comment on view report.figures is 'Every yearly figure of every firm, one to a row.';
                %s
                    if to_regrole('regledger_reader') is not null then
                        grant select on report.figures to regledger_reader;
                    end if;
                end $figures$;

                -- The tables start empty. The application fills them from the events when it next opens the ledger.
                call ledger.begin_read_tables();
                call ledger.index_read_tables();
                call ledger.switch_read_tables();
                call ledger.create_figures_view();
                set local client_min_messages = warning;
                drop schema if exists projection_old cascade;
                """.formatted(
                ReadTable.ALL.stream().map(ReportTablesMigrationTest::table).collect(Collectors.joining("\n\n")),
                YearlyFigures.TABLES.stream()
                        .map(ReportTablesMigrationTest::figures)
                        .collect(Collectors.joining("\n    union all\n")),
                YearlyFigures.COLUMNS.stream()
                        .map(column -> "    " + comment("column report.figures." + column.name(), column.description()))
                        .collect(Collectors.joining("\n")));
    }

    private static String figures(ReadTable table) {
        String values = YearlyFigures.figuresOf(table).stream()
                .map(column ->
                        "    ('%s', '%s', t.\"%s\")".formatted(column.name(), Names.of(column.type()), column.name()))
                .collect(Collectors.joining(",\n"));
        return """
                select t.firm_id, f.currency, f.unit, t.period, t.year, '%s'::text as report, v.figure, v.type, v.value, t.prices
                from projection."%s" t join projection.firms f using (firm_id), lateral (values
                %s
                ) v (figure, type, value) where v.value is not null""".formatted(table.name(), table.name(), values).indent(4).stripTrailing();
    }

    private static String table(ReadTable table) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("firm_id", Column.Type.TEXT, "The id of the firm."),
                new Column("row_no", Column.Type.COUNT, "The place of the row in the firm's report, from 1.")));
        columns.addAll(table.report().columns());
        String name = '"' + table.name() + '"';
        String basis = table.report().hasBasis() ? " On the " + Names.of(table.basis()) + " basis." : "";
        List<String> lines = new ArrayList<>(List.of("create table " + name + " ("));
        for (Column column : columns) {
            String collation = column.name().equals("firm_id")
                    ? " collate \"C\" not null"
                    : column.name().equals("row_no") ? " not null" : "";
            String end = column.equals(columns.get(columns.size() - 1)) ? "" : ",";
            lines.add("    \"" + column.name() + "\" " + SqlType.of(column).sql() + collation + end);
        }
        lines.add(");");
        lines.add(comment("table " + name, table.report().description() + basis));
        columns.forEach(
                column -> lines.add(comment("column " + name + ".\"" + column.name() + '"', column.description())));
        return lines.stream().map(line -> "    " + line).collect(Collectors.joining("\n"));
    }

    private static String comment(String target, String text) {
        return "comment on " + target + " is '" + text.replace("'", "''") + "';";
    }
}
