package org.regledger.app.web.log;

import java.util.List;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.firm.FirmReports;

/** A firm's decisions. */
public record LogPage(FirmReports firm, List<Block> blocks) {}
