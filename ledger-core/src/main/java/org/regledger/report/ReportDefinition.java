package org.regledger.report;

import java.util.List;
import org.regledger.calculation.FirmModel;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** A report's columns, and the way to fill them. */
interface ReportDefinition {
    List<Column> columns();

    Table table(FirmModel model, ReportOptions options);
}
