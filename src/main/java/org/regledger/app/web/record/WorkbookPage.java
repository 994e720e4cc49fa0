package org.regledger.app.web.record;

import java.util.List;
import java.util.Optional;
import org.regledger.app.reimport.Notice;
import org.regledger.app.reimport.ReturnedWorkbook;
import org.regledger.app.web.form.FormValues;
import org.regledger.decision.Firm;
import org.regledger.input.Problem;

/**
 * A firm's workbook that has come back, and what can be made of it.
 *
 * @param fileName empty if none has been sent
 * @param reading empty too if it could not be read
 */
public record WorkbookPage(
        Firm firm, String path, FormValues typed, String fileName, Optional<Reading> reading, List<Problem> problems) {
    /** What was read, with the address of the firm's pages under these changes, if they can be a what-if. */
    public record Reading(ReturnedWorkbook workbook, List<Notice> notices, Optional<String> whatIf) {
        /** Whether it showed the ledger's own numbers, which alone can be corrected. */
        public boolean canCorrect() {
            return workbook.exported().shown().scenario().isNone();
        }
    }

    /** What was typed in a box of the form that was last sent. */
    public String typed(String form, String box) {
        return typed.text("as").equals(form) ? typed.text(box) : "";
    }
}
