package org.regledger.app.web.change;

import java.util.List;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.PageRequest;

/** A firm at two moments. The later is that of the time control. */
public record ComparePage(FirmReports firm, PageRequest earlier, List<Block> blocks) {}
