package org.regledger.app.ledger;

import java.util.List;
import org.regledger.decision.Firm;
import org.regledger.table.Table;

/** A firm's report, and the position with which it can be asked for again. The notices say what proposal or what-if it shows. */
public record ReportAnswer(long position, Firm firm, Table table, List<String> notices) {}
