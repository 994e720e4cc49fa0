package org.regledger.app.web.firm;

import java.util.List;
import org.regledger.app.web.exhibit.Block;

/** What a page of one firm shows under its tabs. */
public record FirmPage(FirmReports firm, FirmTopic topic, List<Block> blocks) {}
