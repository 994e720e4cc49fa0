package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Optional;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.Ledger;
import org.regledger.input.Mapping;
import org.regledger.input.Scalar;
import org.regledger.projection.Progress;
import org.regledger.projection.Rebuilt;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Remakes the read tables. */
@RestController
@RequestMapping(Api.V1 + "/admin/rebuild")
class RebuildController {
    private final Ledger ledger;
    private volatile Optional<Progress> running = Optional.empty();

    RebuildController(Ledger ledger) {
        this.ledger = ledger;
    }

    @Operation(summary = "Remake every read table from the events, and answer when done")
    @RequiresRole(Role.ADMIN)
    @AnswerSchema("Rebuilt")
    @PostMapping
    synchronized ResponseEntity<byte[]> rebuild() {
        try {
            Rebuilt rebuilt = ledger.rebuild(progress -> running = Optional.of(progress));
            return Output.json(Mapping.EMPTY
                    .with("position", Scalar.of(rebuilt.position()))
                    .with("firms", Scalar.of(rebuilt.firms())));
        } finally {
            running = Optional.empty();
        }
    }

    @Operation(summary = "How far this node's rebuild has come, in events")
    @RequiresRole(Role.ADMIN)
    @AnswerSchema("Progress")
    @GetMapping
    ResponseEntity<byte[]> progress() {
        return Output.json(running.map(progress -> Mapping.EMPTY
                        .with("running", Scalar.of(true))
                        .with("done", Scalar.of(progress.done()))
                        .with("total", Scalar.of(progress.total())))
                .orElse(Mapping.EMPTY.with("running", Scalar.of(false))));
    }
}
