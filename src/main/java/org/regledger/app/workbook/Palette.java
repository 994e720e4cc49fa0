package org.regledger.app.workbook;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontFormatting;
import org.apache.poi.ss.usermodel.FontUnderline;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The cell styles of one workbook, each made once. */
final class Palette {
    private static final String NAVY = "1F3864";
    private static final String BLUE = "44618F";
    private static final Set<CellAppearance> RIGHT = EnumSet.of(
            CellAppearance.FIGURE_HEADING,
            CellAppearance.ITEM_HEADING,
            CellAppearance.FIGURE,
            CellAppearance.TOTAL,
            CellAppearance.REMARK,
            CellAppearance.NIL,
            CellAppearance.INPUT,
            CellAppearance.FIXED);
    private static final String GREY = "595959";

    private record Key(Style style, boolean quoted) {}

    private final XSSFWorkbook workbook;
    private final Map<Key, CellStyle> styles = new HashMap<>();
    private final Map<CellAppearance, XSSFFont> fonts = new EnumMap<>(CellAppearance.class);

    Palette(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    /** @param quoted whether the cell must stay text even after someone edits it */
    CellStyle of(Style style, boolean quoted) {
        return styles.computeIfAbsent(new Key(style, quoted), this::create);
    }

    private CellStyle create(Key key) {
        CellAppearance look = key.style().look();
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(fonts.computeIfAbsent(look, this::font));
        style.setDataFormat(workbook.createDataFormat().getFormat(key.style().format()));
        style.setQuotePrefixed(key.quoted());
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(look.wraps());
        style.setAlignment(RIGHT.contains(look) ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        // Text that follows a column of figures would otherwise touch them.
        style.setIndention((short) (RIGHT.contains(look) ? 0 : look == CellAppearance.ITEM ? 2 : 1));
        switch (look) {
            case HEADING, FIGURE_HEADING -> fill(style, NAVY);
            case SUBHEADING -> fill(style, BLUE);
            case PERIOD -> {
                fill(style, BLUE);
                style.setBorderLeft(BorderStyle.MEDIUM);
                style.setLeftBorderColor(colour("FFFFFF"));
            }
            case SECTION, ITEM_HEADING -> fill(style, "D9E1F2");
            case INPUT -> fill(style, "FFF9DB");
            case FIXED -> fill(style, "EDEDED");
            case TOTAL -> style.setBorderTop(BorderStyle.THIN);
            default -> {}
        }
        return style;
    }

    /** Colours the cells for which a rule holds. */
    static void tint(ConditionalFormattingRule rule, Page.Tone tone) {
        FontFormatting font = rule.createFontFormatting();
        font.setFontStyle(false, tone != Page.Tone.GOOD);
        font.setFontColor(colour(
                switch (tone) {
                    case GOOD -> "1E6B34";
                    case CAUTION -> "7F4F00";
                    case BAD, ALERT -> "B00020";
                }));
        if (tone == Page.Tone.CAUTION || tone == Page.Tone.BAD) {
            rule.createPatternFormatting().setFillBackgroundColor(colour(tone == Page.Tone.BAD ? "FFD9DD" : "FFE0A3"));
        }
    }

    private XSSFFont font(CellAppearance look) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) (look == CellAppearance.TITLE ? 14 : 10));
        font.setBold(
                switch (look) {
                    case TITLE, HEADING, FIGURE_HEADING, SECTION, ITEM_HEADING, GROUP, STRONG_LABEL, TOTAL -> true;
                    default -> false;
                });
        font.setItalic(look == CellAppearance.FIXED);
        font.setUnderline(look == CellAppearance.LINK ? FontUnderline.SINGLE : FontUnderline.NONE);
        font.setColor(colour(
                switch (look) {
                    case TITLE, SECTION, ITEM_HEADING, GROUP, LINK -> NAVY;
                    case HEADING, FIGURE_HEADING, SUBHEADING, PERIOD -> "FFFFFF";
                    case NOTE, NIL -> GREY;
                    case INPUT -> "0000FF";
                    default -> "000000";
                }));
        return font;
    }

    private static void fill(XSSFCellStyle style, String rgb) {
        style.setFillForegroundColor(colour(rgb));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    static XSSFColor colour(String rgb) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
    }
}
