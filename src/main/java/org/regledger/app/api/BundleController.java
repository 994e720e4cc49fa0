package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.bundle.Export;
import org.regledger.app.bundle.Restore;
import org.regledger.app.database.Database;
import org.regledger.app.database.ScratchFile;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.proof.CheckpointSigner;
import org.regledger.app.proof.Discrepancy;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The whole ledger, out and in. */
@RestController
@RequestMapping(Api.V1)
class BundleController {
    private final Database database;
    private final Ledger ledger;
    private final CheckpointSigner checkpointSigner;

    BundleController(Database database, Ledger ledger, CheckpointSigner checkpointSigner) {
        this.database = database;
        this.ledger = ledger;
        this.checkpointSigner = checkpointSigner;
    }

    @Operation(summary = "A signed zip of every event, document and report")
    @RequiresRole(Role.READER)
    @AnswerSchema("application/zip")
    @GetMapping("/bundle")
    void bundle(HttpServletResponse response) throws IOException {
        // Made on disk first, so that a failure is an error and a broken download falls short of its length.
        try (ScratchFile zip = new ScratchFile()) {
            long position = Export.write(database, checkpointSigner, zip.out()).size();
            FileChannel written = zip.written();
            response.setContentType("application/zip");
            response.setContentLengthLong(written.size());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"regledger-" + position + ".zip\"");
            Channels.newInputStream(written).transferTo(response.getOutputStream());
        } catch (Discrepancy e) {
            throw e.refusal(Refusal.Reason.CONFLICT, "An altered ledger gets no signed bundle. Run regledger verify.");
        }
    }

    @Operation(summary = "Load the bundle in the body into an empty ledger, all or nothing")
    @RequiresRole(Role.ADMIN)
    @AnswerSchema("Restored")
    @PostMapping("/admin/restore")
    ResponseEntity<byte[]> restore(InputStream body, Caller caller) throws IOException {
        try {
            Restore.Restored restored = new Restore(database, ledger, checkpointSigner).from(body, caller.actor());
            return Output.json(Mapping.EMPTY
                    .with("position", Scalar.of(restored.checkpoint().size()))
                    .with("root", restored.checkpoint().root())
                    .with("firms", Scalar.of(restored.firms()))
                    .with("documents", Scalar.of(restored.documents()))
                    .with("signed_by", restored.key().toString())
                    .with("key", checkpointSigner.key().verifier().toString()));
        } catch (Discrepancy e) {
            throw e.refusal(Refusal.Reason.INVALID, "Nothing was restored. Use another copy of the bundle.");
        }
    }
}
