package org.regledger.app.sheets.assembly;

import java.util.List;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.layout.LabelledCell;

/** All the facts of one field. */
record FieldFacts(FieldPath field, List<LabelledCell> facts) {
    /** Those that hold a value to record. */
    List<LabelledCell> values() {
        return facts.stream()
                .filter(fact -> !fact.total() && !fact.cell().isBlank())
                .toList();
    }

    SheetLabel label() {
        return facts.get(0).label();
    }
}
