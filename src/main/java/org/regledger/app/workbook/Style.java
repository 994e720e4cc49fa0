package org.regledger.app.workbook;

import java.util.Locale;

/** A cell's look and number format. A format only changes what is shown: the cell keeps every digit. */
record Style(CellAppearance look, String format) {
    static final String GENERAL = "General";
    static final String WHOLE = "0";
    static final String DATE = "yyyy\\-mm\\-dd";
    static final String RATE = "0.000%";
    static final String FACTOR = "#,##0.0000";
    static final String YEARS = "0.00";
    static final String SMALL = "[<0.001]0.0E+00;#,##0.000";
    static final String DASH = "General;\\-General;\"–\"";

    static Style of(CellAppearance look) {
        return new Style(look, GENERAL);
    }

    /** The format for amounts up to this size. It has no brackets, which would show rounding error as (0.00). */
    static String money(double largest) {
        return largest >= 1e7 ? "#,##0" : largest < 10 && largest >= 1e-3 ? "0.0000" : "#,##0.00";
    }

    /** The characters that a column needs for amounts up to this size, in bold and with a sign. */
    static int moneyWidth(double largest) {
        return Math.max(
                11,
                String.format(Locale.ROOT, largest >= 1e7 ? "%,.0f" : "%,.2f", largest)
                                .length()
                        + 4);
    }
}
