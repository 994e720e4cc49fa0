package org.regledger.app.proof;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regledger.app.bundle.Export;
import org.regledger.app.bundle.Restore;
import org.regledger.app.ledger.Decisions;
import org.regledger.app.ledger.TestLedger;

/** A test ledger with all that signs, verifies, exports and restores it, and a way past the database's guards. */
public final class Audited implements AutoCloseable {
    public final TestLedger test;
    public final CheckpointSigner checkpointSigner;
    public final Audit audit;

    public Audited(TestLedger test, Map<String, String> environment) {
        this.test = test;
        this.checkpointSigner = CheckpointSigner.open(test.database(), environment);
        this.audit = new Audit(test.database(), test.ledger(), checkpointSigner);
    }

    public static Audited fresh() {
        return new Audited(TestLedger.fresh(), Map.of());
    }

    /** Two firms, with their events interleaved: north has positions 1, 2 and 5, and south 3, 4 and 6. */
    public static Audited withSixEvents() {
        Audited audited = fresh();
        audited.test.record(Decisions.file("north", Decisions.determination()));
        audited.test.record(Decisions.file("south", Decisions.determination()));
        audited.test.record(Decisions.file("north", Decisions.adjustment("a", 25)));
        audited.test.record(Decisions.file("south", Decisions.adjustment("a", 35)));
        audited.test.settle();
        return audited;
    }

    public Verification verify() {
        return audit.verify(AuditorEvidence.NOTHING);
    }

    public byte[] bundle() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        Export.write(test.database(), checkpointSigner, zip);
        return zip.toByteArray();
    }

    public Restore.Restored restore(byte[] bundle) throws IOException {
        return new Restore(test.database(), test.ledger(), checkpointSigner)
                .from(new ByteArrayInputStream(bundle), "ops");
    }

    /** Does what the owner of the tables can: switches the triggers off, and on again afterwards. */
    public void tamper(String statements) {
        List<String> tables = List.of("event", "checkpoint", "document");
        tables.forEach(table -> test.sql()
                .sql("alter table ledger." + table + " disable trigger append_only")
                .update());
        test.sql().sql(statements).update();
        tables.forEach(table -> test.sql()
                .sql("alter table ledger." + table + " enable always trigger append_only")
                .update());
    }

    /** Every column of every event. */
    public List<String> rows() {
        return test.sql()
                .sql("select e::text from ledger.event e order by position")
                .query(String.class)
                .list();
    }

    public static String failures(Verification verification) {
        return verification.failures().stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    @Override
    public void close() {
        try (test) {
            checkpointSigner.close();
        }
    }
}
