package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.io.InputStream;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.files.InputFiles;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.proof.Audit;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.CheckpointSigner;
import org.regledger.app.proof.Discrepancy;
import org.regledger.app.proof.Verification;
import org.regledger.input.Json;
import org.regledger.input.Refusal;
import org.regledger.input.TextFile;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Checkpoints, and verification against them. */
@RestController
@RequestMapping(Api.V1)
class ProofController {
    private final CheckpointSigner checkpointSigner;
    private final Audit audit;

    ProofController(CheckpointSigner checkpointSigner, Audit audit) {
        this.checkpointSigner = checkpointSigner;
        this.audit = audit;
    }

    @Operation(summary = "A signed checkpoint of everything recorded so far, to keep")
    @RequiresRole(Role.READER)
    @AnswerSchema("text/plain")
    @GetMapping("/checkpoint")
    ResponseEntity<byte[]> checkpoint() {
        try {
            return Output.text(checkpointSigner.sign().toString());
        } catch (Discrepancy e) {
            throw e.refusal(Refusal.Reason.CONFLICT, "An altered ledger is not signed. Run regledger verify.");
        }
    }

    @Operation(summary = "The public key that checks this ledger's signatures")
    @RequiresRole(Role.READER)
    @AnswerSchema("text/plain")
    @GetMapping("/checkpoint/key")
    ResponseEntity<byte[]> key() {
        return Output.text(checkpointSigner.key().verifier() + "\n");
    }

    @Operation(summary = "Hash every event again and replay the ledger; ok says whether it held")
    @RequiresRole(Role.READER)
    @AnswerSchema("Verification")
    @GetMapping("/verify")
    ResponseEntity<byte[]> verify(Output output) {
        return answer(audit.verify(AuditorEvidence.NOTHING), output);
    }

    @Operation(summary = "Verify against what was kept earlier: a JSON object with the texts checkpoint and key")
    @RequiresRole(Role.READER)
    @AnswerSchema("Verification")
    @PostMapping("/verify")
    ResponseEntity<byte[]> verifyKept(InputStream body, Output output) throws IOException {
        String json = TextFile.decode(InputFiles.bytes(body));
        return answer(
                audit.verify(json.isBlank() ? AuditorEvidence.NOTHING : AuditorEvidence.parse(Json.read(json))),
                output);
    }

    private static ResponseEntity<byte[]> answer(Verification verification, Output output) {
        return output.answer(
                ResponseEntity.ok().header(Verification.HEADER, Boolean.toString(verification.passed())),
                verification.sheet());
    }
}
