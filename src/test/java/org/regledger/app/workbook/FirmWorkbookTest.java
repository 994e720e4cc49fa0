package org.regledger.app.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.ledger.FirmView;
import org.regledger.input.Limits;

class FirmWorkbookTest {
    private static FirmView example(String name) throws IOException {
        return Firms.of(Objects.requireNonNull(Firms.examples().get(name)));
    }

    @Test
    void aReaderThatDoesNotCalculateSeesTheLedgersFigures() throws IOException {
        for (String file : Firms.examples().values()) {
            new Agreement(Opened.of(Firms.of(file)), Firms.of(file)).holds();
        }
    }

    @Test
    void theRollForwardAndRevenueReadAsAnAnalystWouldWriteThem() throws IOException {
        Opened model = Opened.of(example("river-water"));

        assertThat(model.inYear(2020, "RAB", "Opening RAB").getCellFormula()).isEqualTo("E13");
        assertThat(model.inYear(2020, "RAB", "Closing RAB").getCellFormula()).isEqualTo("F9+F11+F10-F12");
        assertThat(model.inYear(2020, "Revenue", "Return on capital").getCellFormula())
                .isEqualTo("Returns!F9*RAB!F9");
        assertThat(model.inYear(2020, "Returns", "Cost of debt").getCellFormula())
                .isEqualTo("Inputs!$C$"
                        + (model.constant("WACC: cost of debt (price-review-2018)")
                                        .getRowIndex()
                                + 1));
        assertThat(model.line("Periods", "NPV").getCell(2).getCellFormula())
                .startsWith("SUMPRODUCT(Revenue!E14:G14*Workings!");
        assertThat(model.line("Periods", "IRR").getCell(2).getCellFormula()).startsWith("IRR(Workings!D");
    }

    @Test
    void theOnlyNumbersAmongTheResultsAndWorkingsAreYearsAndNils() throws IOException {
        Opened model = Opened.of(example("southern-networks"));

        assertThat(Stream.of(
                                "RAB",
                                "Revenue",
                                "Returns",
                                "Tax",
                                "Assets",
                                "Settlements",
                                "Smoothing",
                                "Vintages",
                                "TaxBase",
                                "Workings",
                                "Versions")
                        .flatMap(model::cells)
                        .filter(cell ->
                                cell.getRowIndex() > WorkbookLayout.HEADINGS && cell.getCellType() == CellType.NUMERIC)
                        .filter(cell -> cell.getNumericCellValue() != 0)
                        .map(Opened::place))
                .isEmpty();
    }

    @Test
    void anInputNamesItsDecisionItsPriceBaseAndWhetherItStillStands() throws IOException {
        Opened model = Opened.of(example("southern-networks"));

        assertThat(model.constant(InputSubject.SUPERSEDED.title, "Smoothing: first year revenue (d2017)")
                        .getNumericCellValue())
                .isEqualTo(643.0);
        Cell opex = model.named("inputs_opex_2016_prices").get(0);
        assertThat(opex.getNumericCellValue()).isEqualTo(258.0);
        assertThat(Opened.value(opex.getRow().getCell(1))).isEqualTo("AUD million, 2016 prices");
        Row appealed = model.line("Inputs", "Revenue", "Smoothing: first year revenue (appeal)");
        assertThat(Opened.value(appealed.getCell(1))).isEqualTo("AUD million");
        assertThat(Opened.value(appealed.getCell(model.heading("Inputs", "From"))))
                .isEqualTo("appeal: correction of d2017, decided 2018-02-26");
        // 5.4% + 0.7 x 6.5%
        assertThat(model.constant("WACC: cost of equity (d2012, by capm)").getNumericCellValue())
                .isEqualTo(0.0995);
    }

    @Test
    void aSubjectHasOneRowOfForecastsAndOneOfActualsAcrossAllPeriods() throws IOException {
        Opened model = Opened.of(example("river-water"));

        assertThat(model.named("inputs_opex").stream().map(Opened::value))
                .containsExactly(96.0, 97.5, 99.0, 100.5, 102.0, 103.5, 105.0);
        assertThat(model.named("inputs_opex_actual").stream().map(Opened::value))
                .containsExactly(94.8, 98.9);
        assertThat(model.named("inputs_opex_actual").get(1))
                .isEqualTo(model.inYear(2020, "Inputs", "Operating costs", "Opex, actual"));
        assertThat(model.named("rab_closing_rab")).hasSize(7).contains(model.inYear(2020, "RAB", "Closing RAB"));
    }

    @Test
    void theSummaryAddsUpEachPeriod() throws IOException {
        Opened model = Opened.of(example("river-water"));
        Row opex = model.line("Summary", "Revenue:", "Opex");

        assertThat(Opened.value(opex.getCell(2))).isEqualTo(96.0 + 97.5 + 99.0);
        assertThat(Opened.value(opex.getCell(3))).isEqualTo(100.5 + 102.0 + 103.5 + 105.0);
        assertThat(Opened.value(
                        model.line("Summary", "RAB with actuals:", "Capex").getCell(2)))
                .isEqualTo(66.1 + 69.0 + 58.0);
        assertThat(Opened.value(model.line("Summary", "Opening RAB").getCell(2)))
                .isEqualTo(850.0);
        assertThat(model.line("Summary", "Closing RAB").getCell(2).getCellFormula())
                .isEqualTo("RAB!G13");
    }

    @ParameterizedTest
    @ValueSource(strings = {"river-water", "moorland-power"})
    void theChartsAreDrawnFromTheRowsOfTheRabAndOfRevenue(String firm) throws IOException {
        Opened model = Opened.of(example(firm));

        assertThat(model.workbook().getSheet("Summary").getDrawingPatriarch().getCharts().stream()
                        .map(chart -> chart.getChartSeries().get(0).getSeries(0))
                        .map(line -> line.getValuesData().getDataRangeReference()))
                .containsExactly(
                        model.workbook().getName("rab_closing_rab").getRefersToFormula(),
                        model.workbook().getName("revenue_allowed_revenue").getRefersToFormula());
    }

    @Test
    void noLargeAmountGoesIntoIrr() {
        Opened model = Opened.of(Firms.of(Sizes.inWholeDollars()));
        Pattern flows = Pattern.compile("IRR\\(([^,]+),");
        List<Cell> searched = model.formulas()
                .flatMap(cell -> flows.matcher(cell.getCellFormula())
                        .results()
                        .flatMap(range -> model.area(range.group(1), cell.getSheet()).stream()))
                .toList();

        assertThat(searched.stream().map(cell -> cell.getSheet().getSheetName()))
                .contains("Smoothing", "Workings");
        assertThat(searched).allMatch(cell -> Math.abs(cell.getNumericCellValue()) < 1000);
    }

    @Test
    void anEarlierDateLeavesOutLaterDecisions() throws IOException {
        Opened model = Opened.of(Firms.asOf(example("river-water"), "2020-05-14"));

        assertThat(model.onCover("Decisions")).isEqualTo("Those made up to 2020-05-14");
        assertThat(model.cells().map(cell -> Opened.value(cell).toString()))
                .noneMatch(text -> text.contains("debt-2021"));
        assertThat(model.inYear(2021, "Returns", "Cost of debt").getNumericCellValue())
                .isEqualTo(0.054);
    }

    @Test
    void aDateBeforeAnyDecisionGivesACoverAndAnEmptyList() throws IOException {
        assertThat(Opened.of(Firms.asOf(example("river-water"), "2001-01-01")).sheetNames())
                .containsExactly("Cover", "Decisions");
    }

    @Test
    void theSameMomentGivesTheSameBytes() throws IOException {
        assertThat(FirmWorkbook.write(example("southern-networks")))
                .isEqualTo(FirmWorkbook.write(example("southern-networks")));
    }

    @Test
    void theLongestPeriodAndTheMostClassesStayWithinExcelsLimits() {
        for (String file : List.of(Sizes.twoCenturies(), Sizes.classes(Limits.ASSET_CLASSES, 2, 2))) {
            assertThat(Opened.of(Firms.of(file)).formulas().map(Cell::getCellFormula))
                    .isNotEmpty()
                    .allSatisfy(formula -> {
                        assertThat(formula).hasSizeLessThan(8192);
                        // Without its arrays, it is too short to hold 255 arguments or 64 nested functions.
                        assertThat(formula.replaceAll("\\{[^}]*}", "")).hasSizeLessThan(64 * "ABS()".length());
                    });
        }
    }

    @Test
    void onlyFunctionsThatEverySpreadsheetHasAreUsed() throws IOException {
        Pattern function = Pattern.compile("([A-Z][A-Z.]+)\\(");

        assertThat(Stream.concat(
                                Firms.examples().values().stream(),
                                Stream.of(Firms.resource("every-function"), Firms.resource("fixed")))
                        .flatMap(file -> Opened.of(Firms.of(file)).formulas())
                        .flatMap(cell -> function.matcher(cell.getCellFormula()).results())
                        .map(match -> match.group(1))
                        .distinct())
                .contains("IRR", "SUMPRODUCT", "ROUND")
                .isSubsetOf(
                        "ABS",
                        "AND",
                        "COUNTIF",
                        "EXP",
                        "IF",
                        "IFERROR",
                        "IRR",
                        "ISERROR",
                        "LN",
                        "MAX",
                        "MIN",
                        "NA",
                        "ROUND",
                        "ROUNDUP",
                        "SQRT",
                        "SUM",
                        "SUMPRODUCT");
    }
}
