package org.regledger.app.workbook;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.regledger.app.ledger.EngineVersion;
import org.regledger.app.ledger.FirmView;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.Firm;
import org.regledger.formula.Unit;
import org.regledger.report.Check;
import org.regledger.report.ReportOptions;
import org.regledger.report.internal.PriceLabel;
import org.regledger.scenario.internal.Scenario;

/** The first sheet, and the three lines with which every sheet starts. */
final class Cover {
    private static final int STATE = 2;

    private final WorkbookLayout book;
    private final FirmView view;
    private final Page page;
    private int row = STATE;

    Cover(WorkbookLayout book, FirmView view) {
        this.book = book;
        this.view = view;
        this.page = book.page(Tab.COVER);
    }

    /** Takes formulas for the number of changed input lines, and of things that are stale. */
    void write(String changedLines, String staleCount, ChecksTab checks) {
        page.column(26);
        page.column(88);
        facts();
        section("State");
        SheetAddress changed = count(
                "Input lines changed", new Content.Formula(changedLines, new Content.Numeric(0)), Page.Tone.CAUTION);
        SheetAddress stale =
                count("Stale items", new Content.Formula(staleCount, new Content.Numeric(0)), Page.Tone.BAD);
        count("Checks that fail", checks.count(Check.Status.FAIL, Tab.COVER), Page.Tone.BAD);
        count("Checks that warn", checks.count(Check.Status.WARN, Tab.COVER), Page.Tone.CAUTION);
        key();
        contents();
        book.pages().forEach((tab, each) -> top(tab, each, changed.fixedFrom(tab), stale.fixedFrom(tab)));
    }

    /** "what-if" or "proposal", if the view shows one. A what-if on a proposal is a what-if. */
    static Optional<String> scenario(FirmView view) {
        Scenario scenario = view.shown().scenario();
        return scenario.changes().isEmpty() ? scenario.proposal().map(id -> "proposal") : Optional.of("what-if");
    }

    private void facts() {
        Firm firm = view.firm();
        section("This model");
        if (scenario(view).isPresent()) {
            fact("Not the ledger's figures", String.join(" ", view.shown().notices()));
        }
        fact(ExportStamp.FIRM, firm.name() + " (" + firm.id() + ")");
        fact(
                ExportStamp.DECISIONS,
                view.asOf().map(date -> ExportStamp.UP_TO + date).orElse(ExportStamp.ALL));
        fact(ExportStamp.POSITION, Long.toString(view.position()));
        Scenario scenario = view.shown().scenario();
        scenario.proposal().ifPresent(id -> fact(ExportStamp.PROPOSAL, id));
        scenario.changes().forEach(change -> fact(ExportStamp.WHAT_IF, change.toString()));
        fact(ExportStamp.ENGINE, EngineVersion.CURRENT);
        String prices = PriceLabel.of(ReportOptions.DEFAULT, view.history(), view.asOf())
                .ofAmounts();
        if (book.pages().containsKey(Tab.SUMMARY)) {
            book.page(Tab.SUMMARY)
                    .text(
                            STATE + 1,
                            0,
                            "Amounts are " + book.words(Unit.MONEY) + ", " + prices + ". Totals are not discounted.",
                            CellAppearance.NOTE);
        }
        fact("Amounts", book.words(Unit.MONEY) + ", " + prices + " unless a line gives a price base");
        fact(
                "Years",
                "End on " + firm.yearEnd().day().format(DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH))
                        + (view.model().periods().stream()
                                        .map(PeriodModel::determination)
                                        .anyMatch(made -> made.starts().isPresent()
                                                || made.months().isPresent())
                                ? " unless a period has dates of its own"
                                : "")
                        + ", and are named by the calendar year in which they end");
    }

    private void key() {
        section("Key");
        sample(CellAppearance.INPUT, "An input, from a decision. Change it and the model follows.");
        sample(CellAppearance.FIGURE, "A formula.");
        sample(CellAppearance.FIXED, "Fixed when the model was exported.");
        page.put(++row, 0, new Content.Numeric(0), new Style(CellAppearance.NIL, Style.DASH));
        page.text(
                row,
                1,
                "Nothing was decided. Formulas leave it out, so typing over it changes nothing.",
                CellAppearance.PROSE);
    }

    private void contents() {
        section("Contents");
        for (Tab tab : book.pages().keySet()) {
            if (tab != Tab.COVER) {
                page.put(
                        ++row,
                        0,
                        new Content.Link(tab.sheet, new SheetAddress(tab, 0, 0).from(Tab.COVER)),
                        Style.of(CellAppearance.LINK));
                page.text(row, 1, tab.purpose, CellAppearance.PROSE);
            }
        }
    }

    // A printed page of a changed model must not pass for the ledger's figures.
    private void top(Tab tab, Page sheet, String changed, String stale) {
        Firm firm = view.firm();
        String moment = "position " + view.position()
                + view.asOf().map(date -> ", as of " + date).orElse("");
        Optional<String> scenario = scenario(view);
        // The ids and changes are a user's words, and so stay out of this formula.
        String recorded = scenario.map(kind -> "A " + kind + " at " + moment + ", not the ledger's figures: see Cover.")
                .orElse("Inputs as recorded at " + moment + ".");
        String state = "IF(" + changed + "=0,\"" + recorded + "\",\"What-if: inputs differ from the ledger.\")&IF("
                + stale + "=0,\"\",\" Some figures are stale: see Validity.\")";
        SheetAddress banner = new SheetAddress(Tab.COVER, STATE, 0);
        String mark = scenario.map(kind -> " (" + kind + ")").orElse("");
        sheet.text(0, 0, (tab == Tab.COVER ? firm.name() : tab.title) + mark, CellAppearance.TITLE);
        sheet.text(
                1, 0, tab == Tab.COVER ? ExportStamp.SUBTITLE : firm.name() + ". " + tab.purpose, CellAppearance.NOTE);
        sheet.put(
                STATE,
                0,
                new Content.Formula(tab == Tab.COVER ? state : banner.fixedFrom(tab), new Content.Text(recorded)),
                Style.of(CellAppearance.NOTE));
        String cell = banner.from(Tab.COVER);
        sheet.highlight(cell, cell + "<>\"" + (scenario.isPresent() ? "" : recorded) + "\"", Page.Tone.ALERT);
        sheet.mark(tab.role.colour, firm.id() + ", " + moment + mark);
    }

    private void section(String title) {
        row += 2;
        page.text(row, 0, title, CellAppearance.SECTION);
        page.text(row, 1, "", CellAppearance.SECTION);
    }

    private void fact(String label, String text) {
        page.text(++row, 0, label, CellAppearance.LABEL);
        page.text(row, 1, text, CellAppearance.PROSE);
    }

    private SheetAddress count(String label, Content number, Page.Tone ifAny) {
        page.text(++row, 0, label, CellAppearance.LABEL);
        SheetAddress cell = new SheetAddress(Tab.COVER, row, 1);
        book.put(cell, number, Style.of(CellAppearance.PROSE));
        page.highlight(cell.from(Tab.COVER), cell.from(Tab.COVER) + ">0", ifAny);
        return cell;
    }

    private void sample(CellAppearance look, String meaning) {
        page.put(++row, 0, new Content.Numeric(1234.5), new Style(look, Style.money(1234.5)));
        page.text(row, 1, meaning, CellAppearance.PROSE);
    }
}
