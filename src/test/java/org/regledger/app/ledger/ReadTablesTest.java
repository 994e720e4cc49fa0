package org.regledger.app.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.regledger.app.ledger.Decisions.adjustment;
import static org.regledger.app.ledger.Decisions.closingRab;
import static org.regledger.app.ledger.Decisions.determination;
import static org.regledger.app.ledger.Decisions.file;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.regledger.app.database.Unavailable;
import org.regledger.projection.Progress;
import org.regledger.projection.ReadTable;
import org.regledger.projection.Rebuilt;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.jdbc.core.JdbcTemplate;

class ReadTablesTest {
    private static final String SPARE_SCHEMAS =
            "select count(*) from pg_namespace where nspname in ('projection_next', 'projection_old')";
    private static final String CLOSING = "select closing_rab from report.rab where firm_id = 'north' and year = 2022";

    private TestLedger test = TestLedger.fresh();

    @BeforeEach
    void recordAFirm() {
        test.record(file("north", determination()));
        test.settle();
    }

    @AfterEach
    void close() {
        test.close();
    }

    @Test
    void billsAreInWholeCurrency() {
        // Revenue is 150 million, and then 153.6.
        test.record(file("south", determination().replace("}", ", \"customers\": 100000}")));
        test.settle();
        assertThat(test.sql()
                        .sql("select round(average_bill) from report.bills order by year")
                        .query(Double.class)
                        .list())
                .containsExactly(1500.0, 1536.0);
    }

    @Test
    void everyReportHasAViewWithItsColumnsAndTheirDescriptions() {
        for (ReadTable table : ReadTable.ALL) {
            assertThat(test.sql()
                            .sql("""
                            select attname || ': ' || col_description(attrelid, attnum) from pg_attribute
                            where attrelid = ?::regclass and attnum > 2 order by attnum""")
                            .param("report." + table.name())
                            .query(String.class)
                            .list())
                    .isEqualTo(table.report().columns().stream()
                            .map(column -> column.name() + ": " + column.description())
                            .toList());
        }
    }

    @Test
    void aCurrentReportComesFromItsTableAndARebuildRemakesItFromTheEvents() {
        execute("update projection.rab set closing_rab = 7; create view public.mine as " + CLOSING);
        assertThat(closingRab(test.ledger(), "north", Moment.NOW)).endsWith(7.0);
        List<Progress> progress = new ArrayList<>();

        assertThat(test.ledger().rebuild(progress::add)).isEqualTo(new Rebuilt(2, 1));

        assertThat(progress).containsExactly(new Progress(0, 2), new Progress(2, 2));
        assertThat(closingRab(test.ledger(), "north", Moment.NOW)).endsWith(1120.0);
        assertThat(number("select * from public.mine")).isEqualTo(1120);
    }

    @Test
    void droppedTablesStopNoReportAndComeBack() {
        execute("drop schema projection cascade");
        assertThat(closingRab(test.ledger(), "north", Moment.NOW)).endsWith(1120.0);
        assertThat(health().health().getStatus()).isEqualTo(Status.DOWN);
        restart();
        assertThat(number(CLOSING)).isEqualTo(1120);
    }

    @Test
    void rowsOfAnotherEngineAreNotServedAndAreRebuiltAtTheNextStart() {
        execute("update projection.rab set closing_rab = 7; update projection.firms set engine = 'older'");
        assertThat(closingRab(test.ledger(), "north", Moment.NOW)).endsWith(1120.0);
        restart();
        assertThat(number(CLOSING)).isEqualTo(1120);
    }

    @Test
    void aProjectionThatThrowsStopsSaysSoAndLosesNothing() {
        execute("alter table projection.rab add constraint broken check (closing_rab < 2000)");
        test.record(file("north", adjustment("large", 5000)));

        await().until(() -> health().health().getStatus().equals(Status.DOWN));
        assertThat(test.ledger().standing().fault()).get().asString().contains("broken");
        assertThat(closingRab(test.ledger(), "north", Moment.NOW)).endsWith(6120.0);
        assertThat(test.sql()
                        .sql("select is_current from report.firms")
                        .query(Boolean.class)
                        .single())
                .isFalse();

        execute("alter table projection.rab drop constraint broken");
        test.settle();
        assertThat(number(CLOSING)).isEqualTo(6120);
        assertThat(health().health().getStatus()).isEqualTo(Status.UP);
    }

    @Test
    void whatIsRecordedDuringARebuildIsInTheTablesAfterIt() {
        test.ledger()
                .rebuild(progress -> CompletableFuture.runAsync(() -> {
                            test.record(file("north", adjustment("at-" + progress.done(), 1)));
                            test.settle();
                            assertThat(number(CLOSING)).isGreaterThan(1120);
                        })
                        .join());
        assertThat(number(CLOSING)).isEqualTo(1122);
    }

    @Test
    void aRebuildThatFailsLeavesTheLiveTables() {
        assertThatThrownBy(() -> test.ledger().rebuild(progress -> {
                    if (progress.done() > 0) {
                        throw new IllegalStateException("interrupted");
                    }
                }))
                .hasMessage("interrupted");
        assertThat(number(CLOSING)).isEqualTo(1120);
        assertThat(number(SPARE_SCHEMAS)).isZero();
    }

    @Test
    void aRebuildThatLosesOneTablesConnectionSwitchesNoTable() {
        execute("update projection.rab set closing_rab = 7");
        assertThatThrownBy(() -> test.ledger().rebuild(progress -> {
                    if (progress.done() > 0) {
                        execute("""
                        select pg_terminate_backend(pid, 5000) from pg_stat_activity
                        where datname = current_database() and query like 'copy projection_next."lines" %'""");
                    }
                }))
                .isInstanceOf(Unavailable.class);
        assertThat(number(CLOSING)).isEqualTo(7);

        test.ledger().rebuild(progress -> {});
        assertThat(number(CLOSING)).isEqualTo(1120);
        assertThat(number(SPARE_SCHEMAS)).isZero();
    }

    @Test
    void aRowThatALongTableRefusesFailsTheRebuildAndLeavesNothingBehind() {
        execute("""
                update projection.rab set closing_rab = 7;
                alter procedure ledger.begin_read_tables() rename to begin_as_usual;
                create procedure ledger.begin_read_tables() language plpgsql as $$
                begin
                    call ledger.begin_as_usual();
                    alter table projection_next.lines add constraint refused check (row_no < 3);
                end $$""");

        assertThatThrownBy(() -> test.ledger().rebuild(progress -> {})).hasMessageContaining("refused");
        assertThat(number(CLOSING)).isEqualTo(7);
        assertThat(number(SPARE_SCHEMAS)).isZero();
    }

    @Test
    void rebuildsAtOnceTakeTurnsAndLeaveEveryTableWholeAndKeyed() {
        String lines = "select count(*) from report.lines";
        double before = number(lines);
        Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> test.ledger().rebuild(progress -> {}), work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .forEach(rebuild -> assertThat(rebuild.join()).isEqualTo(new Rebuilt(2, 1)));

        assertThat(number(lines)).isPositive().isEqualTo(before);
        assertThat(
                        number(
                                "select count(*) from pg_constraint where connamespace = 'projection'::regnamespace and contype = 'p'"))
                .isEqualTo(ReadTable.ALL.size() + 1);
        assertThat(number(SPARE_SCHEMAS)).isZero();
    }

    @Test
    void aCommandLeavesTheTablesCurrentWhenItEnds() {
        test.record(file("north", adjustment("last", 3)));
        test.ledger().close();
        assertThat(number(CLOSING)).isEqualTo(1123);
    }

    private HealthIndicator health() {
        return new LedgerConfiguration().ledgerHealthIndicator(test.ledger());
    }

    private void restart() {
        test.close();
        test = TestLedger.on(test.url());
    }

    private void execute(String statements) {
        new JdbcTemplate(test.database().dataSource()).execute(statements);
    }

    private double number(String query) {
        return test.sql().sql(query).query(Double.class).single();
    }
}
