package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.regledger.app.access.Caller;
import org.regledger.app.access.Grant;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.access.Token;
import org.regledger.app.access.Tokens;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.http.Upload;
import org.regledger.app.render.Sheet;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.RateMethods;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Makes, lists and revokes named tokens. */
@RestController
@RequestMapping(Api.V1)
class TokensController {
    private static final List<Column> COLUMNS = List.of(
            new Column("name", Column.Type.TEXT, "Who or what holds it."),
            new Column("role", Column.Type.TEXT, "reader, recorder, approver or admin."),
            new Column("firms", Column.Type.TEXT, "The only firms that it opens; empty for all."),
            new Column("status", Column.Type.TEXT, "active, expired or revoked."),
            new Column("expires", Column.Type.DATE, "The last day, in UTC, on which it works."),
            new Column("created_at", Column.Type.TEXT, "When it was made."),
            new Column("created_by", Column.Type.TEXT, "Who made it."),
            new Column("revoked_at", Column.Type.TEXT, "When it was revoked."),
            new Column("revoked_by", Column.Type.TEXT, "Who revoked it."));

    private final Tokens tokens;

    TokensController(Tokens tokens) {
        this.tokens = tokens;
    }

    @Operation(summary = "Who the token belongs to, and what it allows")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Caller")
    @GetMapping("/me")
    ResponseEntity<byte[]> me(Caller caller) {
        return Output.json(json(caller));
    }

    @Operation(
            summary = "Make a named token",
            description =
                    "The body has name and role, and may have firms and expires. Only this answer holds the token.")
    @RequiresRole(Role.ADMIN)
    @AnswerSchema(value = "NewToken", statuses = 201)
    @PostMapping("/admin/tokens")
    ResponseEntity<byte[]> create(Caller caller, Upload upload) {
        Grant grant = Grant.SHAPE.parse(upload.document(), RateMethods.NONE);
        return Output.json(
                ResponseEntity.status(HttpStatus.CREATED),
                json(grant.caller())
                        .with("expires", text(grant.expires()).scalar())
                        .with("token", tokens.issue(grant, caller)));
    }

    @Operation(summary = "List the named tokens, revoked ones too")
    @RequiresRole(Role.ADMIN)
    @AnswerSchema("Tokens")
    @GetMapping("/admin/tokens")
    ResponseEntity<byte[]> list(Output output) {
        return output.answer(Sheet.of(
                "Named tokens",
                new Table(
                        COLUMNS,
                        tokens.all().stream().map(TokensController::row).toList())));
    }

    @Operation(summary = "Revoke a named token")
    @RequiresRole(Role.ADMIN)
    @AnswerSchema("RevokedToken")
    @DeleteMapping("/admin/tokens/{name}")
    ResponseEntity<byte[]> revoke(Caller caller, @PathVariable String name) {
        tokens.revoke(name, caller);
        return Output.json(Mapping.EMPTY.with("name", name).with("status", Names.of(Token.Status.REVOKED)));
    }

    private static Mapping json(Caller caller) {
        return Mapping.EMPTY
                .with("name", caller.actor())
                .with("role", Names.of(caller.role()))
                .with(
                        "firms",
                        caller.firms()
                                .<Node>map(ids -> Sequence.of(
                                        ids.stream().sorted().map(Scalar::of).toList()))
                                .orElse(Scalar.NULL));
    }

    private static List<Cell> row(Token token) {
        Caller holder = token.grant().caller();
        return List.of(
                Cell.of(holder.actor()),
                Cell.of(Names.of(holder.role())),
                text(holder.firms().map(ids -> String.join(" ", new TreeSet<>(ids)))),
                Cell.of(Names.of(token.status())),
                text(token.grant().expires()),
                Cell.of(token.createdAt().truncatedTo(ChronoUnit.SECONDS).toString()),
                Cell.of(token.createdBy()),
                text(token.revokedAt().map(at -> at.truncatedTo(ChronoUnit.SECONDS))),
                text(token.revokedBy()));
    }

    private static Cell text(Optional<?> value) {
        return value.map(present -> Cell.of(present.toString())).orElse(Cell.EMPTY);
    }
}
