package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.ledger.FirmView;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.settlement.Negligible;
import org.regledger.formula.internal.Budget;
import org.regledger.input.Refusal;
import org.regledger.report.Check;

/** A firm at one moment as a live model: inputs, real formulas, and their values cached. */
public final class FirmWorkbook {
    /** Keeps the result within what a spreadsheet recalculates with ease. */
    private static final int MOST_FIGURES = 400_000;

    private final List<Page> pages;
    private final List<InputRow> inputs;

    private FirmWorkbook(List<Page> pages, List<InputRow> inputs) {
        this.pages = pages;
        this.inputs = inputs;
    }

    public byte[] bytes() {
        return Xlsx.write(pages);
    }

    /** The rows of the Inputs sheet, from the top. */
    public List<InputRow> inputs() {
        return inputs;
    }

    /** The XLSX file. The same view and engine version give the same bytes. */
    public static byte[] write(FirmView view) {
        return of(view).bytes();
    }

    /** Such as {@code north-water-at-42.xlsx}. A firm's id is safe in a file name and in a header. */
    public static String fileName(FirmView view) {
        String scenario = Cover.scenario(view).map(kind -> "-" + kind).orElse("");
        return view.firm().id() + scenario
                + view.asOf().map(date -> "-as-of-" + date).orElse("") + "-at-" + view.position() + ".xlsx";
    }

    public static FirmWorkbook of(FirmView view) {
        Budget.restart();
        FirmModel model = view.model();
        List<LineBlock> lines = LineBlock.all(model);
        List<ReportBlock> byYear = ReportBlock.byYear(model);
        List<ReportBlock> byItem = Stream.concat(ReportBlock.byItem(model).stream(), PeriodTotals.of(byYear).stream())
                .toList();
        List<Check> made = Check.all(model);
        List<Negligible> notOwed = model.obligations().negligible();
        Graph graph = new Graph(Stream.of(
                        lines.stream().flatMap(LineBlock::terms),
                        Stream.concat(byYear.stream(), byItem.stream()).flatMap(ReportBlock::terms),
                        ChecksTab.terms(made),
                        notOwed.stream().map(amount -> amount.flow().amount()))
                .flatMap(Function.identity())
                .toList());
        refuseIfTooLarge(graph);

        WorkbookLayout book = new WorkbookLayout(graph, model.firm());
        Schedules schedules = new Schedules(book, new Years(model, graph));
        AssetNames assets = AssetNames.of(view.history(), model);
        DecisionRegister register =
                new DecisionRegister(view.history(), model.source().timeline(), model.cut());
        InputSheet inputs = new InputSheet(book, schedules, assets, register);
        ChecksTab checks = new ChecksTab(book, made);
        ValidityConditions validity = new ValidityConditions(book);

        DecisionSheet.write(book, register, view.events(), inputs.write());
        List<LineSheet.Area> areas = new LineSheet(book, schedules, lines).write();
        List<InputRow> inputRows = inputs.name();
        YearReports reports = new YearReports(book, schedules, assets);
        List<YearReports.Line> yearly = new ArrayList<>();
        byYear.forEach(block -> yearly.addAll(reports.add(block)));
        new SummaryCharts(book, schedules.years(), yearly).draw();
        byItem.stream()
                .collect(Collectors.groupingBy(ReportBlock::tab, TreeMap::new, Collectors.toList()))
                .forEach(new ItemReports(book, checks)::add);
        checks.write();
        validity.write(checks, notOwed, areas, byYear);
        Workings.write(book, schedules, assets);

        Formulas formulas = new Formulas(book);
        checks.writeStatuses(formulas);
        validity.writeResiduals(formulas);
        formulas.writeAll();
        schedules.head();
        new Cover(book, view).write(inputs.changedLines(Tab.COVER), validity.staleCount(Tab.COVER), checks);
        return new FirmWorkbook(List.copyOf(book.pages().values()), inputRows);
    }

    private static void refuseIfTooLarge(Graph graph) {
        long figures =
                graph.nodes().stream().filter(node -> node.figure().isPresent()).count();
        if (figures > MOST_FIGURES) {
            throw Refusal.invalid(
                    "",
                    "the model has " + figures + " figures, and a workbook takes at most " + MOST_FIGURES,
                    "Give as_of to export its earlier periods, or ask for single reports as xlsx.");
        }
    }
}
