package org.regledger.app.sheets.template;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.regledger.app.sheets.template.TemplateCell.Look;

/** The template as a workbook, with shaded cells to fill in and lists to choose from. */
final class FormWorkbook {
    private static final int WIDTH_UNITS = 256;
    private static final int ONE_LINE_HEADING = 14;

    private final XSSFWorkbook book;
    private final Map<Look, CellStyle> styles = new EnumMap<>(Look.class);

    private FormWorkbook(XSSFWorkbook book) {
        this.book = book;
    }

    static byte[] write(List<TemplateForm> forms) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("regledger");
            forms.forEach(new FormWorkbook(book)::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private void add(TemplateForm form) {
        Sheet sheet = book.createSheet(form.name());
        sheet.setDisplayGridlines(false);
        if (form.widths().size() > 1) {
            sheet.createFreezePane(1, 1);
        }
        for (int r = 0; r < form.rows().size(); r++) {
            Row row = sheet.createRow(r);
            List<TemplateCell> boxes = form.rows().get(r);
            if (boxes.stream()
                    .anyMatch(box -> box.look() == Look.HEADING && box.text().length() > ONE_LINE_HEADING)) {
                row.setHeightInPoints(3 * sheet.getDefaultRowHeightInPoints());
            }
            for (int c = 0; c < boxes.size(); c++) {
                fill(row.createCell(c), boxes.get(c));
                sheet.setColumnWidth(
                        c,
                        WIDTH_UNITS
                                * form.widths().get(Math.min(c, form.widths().size() - 1)));
            }
        }
    }

    private void fill(Cell cell, TemplateCell box) {
        cell.setCellStyle(styles.computeIfAbsent(box.look(), this::style));
        if (!box.text().isEmpty()) {
            cell.setCellValue(box.text());
        }
        if (!box.choices().isEmpty()) {
            DataValidationHelper helper = cell.getSheet().getDataValidationHelper();
            DataValidation list = helper.createValidation(
                    helper.createExplicitListConstraint(box.choices().toArray(String[]::new)),
                    new CellRangeAddressList(
                            cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex()));
            cell.getSheet().addValidationData(list);
        }
    }

    private CellStyle style(Look look) {
        CellStyle style = book.createCellStyle();
        Font font = book.createFont();
        font.setBold(look == Look.TITLE || look == Look.SECTION || look == Look.HEADING);
        style.setFont(font);
        switch (look) {
            case TITLE -> font.setFontHeightInPoints((short) 14);
            case HEADING -> {
                shade(style, IndexedColors.GREY_25_PERCENT, "@");
                style.setWrapText(true);
                style.setAlignment(HorizontalAlignment.CENTER);
                style.setVerticalAlignment(VerticalAlignment.CENTER);
            }
            case NOTE -> {
                font.setColor(IndexedColors.GREY_80_PERCENT.getIndex());
                style.setAlignment(HorizontalAlignment.LEFT);
                style.setIndention((short) 1);
            }
            case FIGURE -> shade(style, IndexedColors.LEMON_CHIFFON, "General");
            case WORDS -> shade(style, IndexedColors.LEMON_CHIFFON, "@");
            case DATE -> shade(style, IndexedColors.LEMON_CHIFFON, "yyyy-mm-dd");
            case LABEL, SECTION -> {}
        }
        return style;
    }

    private void shade(CellStyle style, IndexedColors colour, String format) {
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setBottomBorderColor(IndexedColors.GREY_40_PERCENT.getIndex());
        style.setRightBorderColor(IndexedColors.GREY_40_PERCENT.getIndex());
        style.setDataFormat(book.createDataFormat().getFormat(format));
    }
}
