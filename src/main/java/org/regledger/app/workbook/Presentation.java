package org.regledger.app.workbook;

import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** How a sheet looks on screen and on paper. */
final class Presentation {
    /** The characters across a landscape page at the smallest print that is easy to read. */
    private static final double PAGE_WIDTH = 250;

    private static final int PORTRAIT_WIDTH = 125;
    private static final int TALLEST = 409;

    private Presentation() {}

    static void apply(Page page, XSSFSheet sheet) {
        for (int column = 0; column < page.widths().size(); column++) {
            sheet.setColumnWidth(column, 256 * page.widths().get(column));
        }
        sheet.setDisplayGridlines(false);
        sheet.createFreezePane(page.frozenColumns(), page.frozenRows());
        SheetConditionalFormatting rules = sheet.getSheetConditionalFormatting();
        for (Page.Highlight highlight : page.highlights()) {
            ConditionalFormattingRule rule = rules.createConditionalFormattingRule(highlight.condition());
            Palette.tint(rule, highlight.tone());
            rules.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf(highlight.range())}, rule);
        }
        page.marks().ifPresent(marks -> {
            sheet.setTabColor(Palette.colour(marks.colour()));
            sheet.getFooter().setLeft(marks.footer());
        });
        page.charts().forEach(chart -> ChartDrawing.draw(chart, sheet));
        setUpPrinting(page, sheet);
    }

    /** The points that a row needs for a title or for wrapped text, which not every spreadsheet works out for itself. */
    static Optional<Integer> height(Page page, Map<Integer, Page.Entry> row) {
        int lines = 1;
        for (Map.Entry<Integer, Page.Entry> cell : row.entrySet()) {
            CellAppearance look = cell.getValue().style().look();
            if (look == CellAppearance.TITLE) {
                return Optional.of(22);
            }
            if (look.wraps() && cell.getValue().content() instanceof Content.Text text) {
                int width = page.widths().get(cell.getKey());
                lines = Math.max(
                        lines,
                        text.text()
                                .lines()
                                .mapToInt(line -> 1 + line.length() / width)
                                .sum());
            }
        }
        return lines == 1 ? Optional.empty() : Optional.of(Math.min(TALLEST, 2 + 13 * lines));
    }

    private static void setUpPrinting(Page page, XSSFSheet sheet) {
        int width = page.widths().stream().mapToInt(Integer::intValue).sum();
        if (page.frozenRows() > 0) {
            sheet.setRepeatingRows(new CellRangeAddress(0, page.frozenRows() - 1, -1, -1));
        }
        if (page.frozenColumns() > 0) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, page.frozenColumns() - 1));
        }
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.4);
        sheet.setMargin(PageMargin.RIGHT, 0.4);
        sheet.setMargin(PageMargin.TOP, 0.5);
        sheet.getFooter().setRight("&A, page &P of &N");
        PrintSetup setup = sheet.getPrintSetup();
        setup.setLandscape(width > PORTRAIT_WIDTH);
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setFitWidth((short) Math.max(1, Math.round(width / PAGE_WIDTH + 0.35)));
        setup.setFitHeight((short) 0);
    }
}
