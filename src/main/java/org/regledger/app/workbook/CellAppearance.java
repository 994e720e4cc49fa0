package org.regledger.app.workbook;

/** The part that a cell plays, which decides its font, fill and alignment. */
enum CellAppearance {
    TITLE,
    NOTE,
    /** A column's heading, above text. */
    HEADING,
    /** A column's heading, above figures. */
    FIGURE_HEADING,
    /** A second row of headings. */
    SUBHEADING,
    /** Marks the first year of a period. */
    PERIOD,
    SECTION,
    /** The name of a column, in a section's own row. */
    ITEM_HEADING,
    GROUP,
    LABEL,
    /** The label of a line in a group. */
    ITEM,
    STRONG_LABEL,
    /** Text that wraps. */
    PROSE,
    LINK,
    FIGURE,
    TOTAL,
    /** Words among figures. */
    REMARK,
    /** A zero that no input can change. */
    NIL,
    /** A number typed in a decision. */
    INPUT,
    /** A number that the ledger worked out and the spreadsheet cannot. */
    FIXED;

    boolean wraps() {
        return this == PROSE || this == REMARK;
    }
}
