package org.regledger.app.web.whatif;

import java.util.List;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.input.Problem;

/**
 * The controls, and what they do.
 *
 * @param problems why the changes cannot be made, in which case there are no blocks
 */
public record WhatIfPage(FirmReports firm, WhatIfControls controls, List<Problem> problems, List<Block> blocks) {
    public boolean canBeSaved() {
        return firm.links().visit().mayRecord()
                && !firm.view().shown().scenario().changes().isEmpty();
    }
}
