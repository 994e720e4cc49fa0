package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.database.Database;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.render.Sheet;
import org.regledger.app.signoff.ProposalList;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The proposals of every firm. They are adopted and rejected as any decision is recorded. */
@RestController
@RequestMapping(Api.V1)
class ProposalsController {
    private final Database database;

    ProposalsController(Database database) {
        this.database = database;
    }

    @Operation(summary = "The proposals that are open, the longest waiting first")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Proposals")
    @GetMapping("/proposals")
    ResponseEntity<byte[]> proposals(
            Caller caller,
            @Parameter(description = "List those that have ended too.") @RequestParam(defaultValue = "false")
                    boolean all,
            Output output) {
        return output.summary(
                ResponseEntity.ok(),
                Sheet.of(all ? "Proposals" : "Open proposals", ProposalList.of(database, caller, !all)));
    }
}
