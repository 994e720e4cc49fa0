package org.regledger.app.sheets.layout;

import java.util.Optional;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.YearLabel;

/**
 * A cell, and all that its row and column say about it.
 *
 * @param cell blank only where a year has no figure
 * @param assetClass empty outside a class
 * @param total whether it is the sum over the years, and not a value to record
 */
public record LabelledCell(
        SheetLabel label, SheetCell cell, Optional<YearLabel> year, String assetClass, boolean total) {
    LabelledCell(SheetLabel label, SheetCell cell) {
        this(label, cell, Optional.empty(), "", false);
    }

    LabelledCell(SheetLabel label, SheetCell cell, Optional<YearLabel> year) {
        this(label, cell, year, "", false);
    }

    static LabelledCell total(SheetLabel label, SheetCell cell) {
        return new LabelledCell(label, cell, Optional.empty(), "", true);
    }

    /** All that its label, its headings, its notes and its number format say of it. The cell's own text may say more. */
    public Measure measure() {
        return cell.formatWords().isEmpty()
                ? label.measure()
                : label.measure().and(Measure.ofFormat(cell.formatWords()));
    }

    LabelledCell measuredIn(Measure unit) {
        return unit.isEmpty() ? this : new LabelledCell(label.measuredIn(unit), cell, year, assetClass, total);
    }

    /** Without the words that are part of its field's name. */
    public LabelledCell of(FieldPath field) {
        return field.named().isEmpty()
                ? this
                : new LabelledCell(
                        label.measuredOnlyIn(field.withoutOwnWords(label.measure())), cell, year, assetClass, total);
    }

    LabelledCell inClass(String name) {
        return new LabelledCell(label, cell, year, name, total);
    }
}
