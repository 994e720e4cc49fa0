package org.regledger.app.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.ledger.FirmView;

/** LibreOffice follows a rulebook through a change of input, or says that it cannot. */
class RulebookRecalculationTest {
    /** @param stale the start of a line of Validity that must then be stale */
    private record Change(String from, String to, String stale) {}

    private static final Map<String, Change> CHANGES = Map.of(
            "money",
            new Change("27000000", "27000100", "Side, d1, 2022"),
            "rate",
            new Change("target: 120", "target: 120.001", "Solved growth"),
            "nested",
            new Change("nested: 2", "nested: 3", "Outer, d1, 2021, testing inner"),
            "uneven",
            new Change("[10, 10, 10]", "[9, 10, 11]", "That every year is solved by one value of flat"),
            "count",
            new Change("back: 1", "back: 2", "The number of years read back in lagged"),
            "filled",
            new Change("[4, 0, 5]", "[4, 2, 0]", "d1: allowed, unit_cost, 2022"),
            "sold",
            new Change("[7, 0, 8]", "[7, 1, 8]", "No volume in 2022"),
            "emptied",
            new Change("divisor: 2", "divisor: 0", "d1: allowed"));

    private static final Map<String, FirmView> firms = new TreeMap<>();
    private static final Map<String, Opened> recalculated = new TreeMap<>();

    @BeforeAll
    static void recalculateAllInOneProcess(@TempDir Path folder) throws IOException {
        LibreOffice.require();
        Map<String, Opened> workbooks = new TreeMap<>();
        String functions = Firms.resource("every-function");
        String fixed = Firms.resource("fixed");
        Map.of(
                        "every-function",
                        functions,
                        "moving",
                        Firms.resource("moving"),
                        "moorland",
                        Objects.requireNonNull(Firms.examples().get("moorland-power")))
                .forEach((name, file) -> {
                    FirmView firm = Firms.of(file);
                    workbooks.put(name, changed(name, firm, firm));
                    workbooks.put(name + "-nudged", changed(name + "-nudged", firm, Nudged.of(firm, 1)));
                });
        workbooks.put(
                "other-branches",
                changed(
                        "other-branches",
                        Firms.of(functions),
                        Firms.of(functions
                                .replace("[3, 0, 4, 5]", "[0, 200, 4, 0]")
                                .replace("threshold: 112", "threshold: 127")
                                .replace("cost: 108", "cost: 158")
                                .replace("mains: 12.5", "mains: 1.5")
                                .replace("\": 2.5}", "\": 30}"))));
        FirmView unchanged = Firms.of(fixed);
        workbooks.put("fixed", changed("fixed", unchanged, unchanged));
        workbooks.put("even", changed("even", unchanged, Firms.of(fixed.replace("[10, 10, 10]", "[14, 14, 14]"))));
        CHANGES.forEach((name, change) ->
                workbooks.put(name, changed(name, unchanged, Firms.of(fixed.replace(change.from(), change.to())))));

        Opened branch = Opened.of(unchanged);
        branch.constant("switch (d1)").setCellValue(1);
        workbooks.put("branch", branch);
        workbooks.put("length", typedOver(firm("moving"), "part", "Length"));
        workbooks.put("input-row", typedOver(firm("moving"), "part", "Capex"));
        workbooks.put(
                "solved-again",
                solvedAgain(
                        unchanged,
                        Firms.of(fixed.replace("27000000", "1000")
                                .replace("target: 120", "target: 90")
                                .replace("nested: 2", "nested: 3"))));
        recalculated.putAll(new LibreOffice(folder).recalculate(workbooks));
    }

    private static Opened changed(String name, FirmView exported, FirmView changed) {
        firms.put(name, changed);
        return Opened.of(exported).withInputsOf(Opened.of(changed));
    }

    private static Opened typedOver(FirmView firm, String period, String label) {
        Opened workbook = Opened.of(firm);
        Cell cell = workbook.line("Lines", label).getCell(workbook.firstColumn("Lines", period));
        cell.setBlank();
        cell.setCellValue(0.5);
        return workbook;
    }

    private static Opened solvedAgain(FirmView exported, FirmView changed) {
        return changed("solved-again", exported, changed).withSolvedValuesOf(Opened.of(changed));
    }

    private static FirmView firm(String name) {
        return Objects.requireNonNull(firms.get(name));
    }

    private static Opened recalculated(String name) {
        return Objects.requireNonNull(recalculated.get(name));
    }

    private static List<String> stale(String name) {
        return recalculated(name)
                .rows("Validity")
                .filter(row ->
                        Opened.value(row.getCell(ValidityConditions.STATUS)).equals("stale"))
                .map(row -> Opened.value(row.getCell(0)).toString())
                .toList();
    }

    private static List<Map.Entry<String, Object>> differences(String name) {
        return new LineAgreement(recalculated(name), firm(name)).differences();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "every-function",
                "every-function-nudged",
                "other-branches",
                "moving",
                "moorland",
                "moorland-nudged"
            })
    void theFormulasGiveTheLedgersLinesAndReports(String name) {
        assertThat(differences(name)).isEmpty();
        new Agreement(recalculated(name), firm(name)).holds();
        assertThat(stale(name)).isEmpty();
        assertThat(recalculated(name)
                        .cells()
                        .filter(cell -> Opened.value(cell).equals("#ERROR"))
                        .map(Opened::place))
                .isEmpty();
    }

    @Test
    void theChangesMoveTheFigures() {
        assertThat(new LineAgreement(recalculated("every-function-nudged"), firm("every-function")).differences())
                .isNotEmpty();
        assertThat(Opened.value(
                        recalculated("other-branches").line("Checks", "Rule").getCell(6)))
                .isEqualTo("fail");
        assertThat(Opened.value(
                        recalculated("every-function").line("Checks", "Rule").getCell(6)))
                .isEqualTo("pass");
    }

    @Test
    void withAPartYearOnlyTheRatesOfReturnGoStale() {
        assertThat(differences("moving-nudged")).isEmpty();
        assertThat(new Agreement(recalculated("moving-nudged"), firm("moving-nudged")).holdsButForStale())
                .contains("IRR")
                .allMatch(label -> label.matches("(?i).*(IRR|rate|due to).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "even", "solved-again"})
    void solvedValuesAndEmptyFiguresAreTheLedgers(String name) {
        assertThat(differences(name)).isEmpty();
        assertThat(stale(name)).isEmpty();
    }

    static Set<String> changes() {
        return CHANGES.keySet();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeThatNoFormulaFollowsIsFlagged(String name) {
        assertThat(stale(name))
                .anyMatch(label -> label.startsWith(
                        Objects.requireNonNull(CHANGES.get(name)).stale()));
        assertThat(Opened.value(recalculated(name)
                        .workbook()
                        .getSheet("Lines")
                        .getRow(2)
                        .getCell(0)))
                .asString()
                .contains("stale");
    }

    @Test
    void allThatRestsOnAStaleValueIsAnError() {
        assertThat(differences("money"))
                .containsExactly(Map.entry("side", "#ERROR"), Map.entry("next", "#ERROR"), Map.entry("next", "#ERROR"));
    }

    @Test
    void aBranchThatNeedsAMissingYearIsFlaggedOnceItIsTaken() {
        assertThat(stale("branch")).contains("The branch taken by an if in carried, d1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"length", "input-row"})
    void typingOverARowThatRepeatsANumberIsFlagged(String name) {
        assertThat(stale(name)).contains("The rows that repeat inputs, years and their lengths, part");
    }
}
