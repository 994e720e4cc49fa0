package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.regledger.app.access.Caller;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.database.Database;
import org.regledger.app.documents.Citation;
import org.regledger.app.documents.DocumentList;
import org.regledger.app.documents.Documents;
import org.regledger.app.documents.StoredDocument;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.render.Sheet;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.table.Table;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A firm's source documents. */
@RestController
@RequestMapping(Api.V1)
class DocumentsController {
    private final Ledger ledger;
    private final Documents documents;

    DocumentsController(Database database, Ledger ledger) {
        this.ledger = ledger;
        this.documents = new Documents(database);
    }

    @Operation(summary = "List the documents that a firm's decisions cite, and those that the ledger holds")
    @RequiresRole(Role.READER)
    @AnswerSchema("Documents")
    @GetMapping("/firms/{firm}/documents")
    ResponseEntity<byte[]> documents(@PathVariable String firm, Output output) {
        FirmView view = ledger.firm(firm, Moment.NOW);
        Table table = DocumentList.of(Citation.in(view.events()), documents.of(firm));
        return output.answer(
                Sheet.of(view.firm().name() + ": source documents", table).at(view.position(), Optional.empty()));
    }

    @Operation(summary = "Store the document in the body, and get the hash by which a decision cites it")
    @RequiresRole(Role.RECORDER)
    @AnswerSchema("StoredDocument")
    @PostMapping("/firms/{firm}/documents")
    ResponseEntity<byte[]> storeDocument(@PathVariable String firm, HttpServletRequest request, Caller caller)
            throws IOException {
        // A form's wrapping would be hashed with the file.
        if (String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            throw Refusal.invalid(
                    "document", "it was sent as a form", "Send the file as the body, as curl --data-binary does.");
        }
        Documents.requireStorable(request.getContentLengthLong(), "document");
        StoredDocument stored = documents.store(firm, request.getInputStream(), caller.actor());
        return Output.json(Mapping.EMPTY.with("sha256", stored.sha256()).with("bytes", Scalar.of(stored.bytes())));
    }

    @Operation(summary = "The bytes of one document")
    @RequiresRole(Role.READER)
    @AnswerSchema("application/octet-stream")
    @GetMapping("/firms/{firm}/documents/{sha256}")
    void document(@PathVariable String firm, @PathVariable String sha256, HttpServletResponse response)
            throws IOException {
        StoredDocument document = documents.find(firm, sha256);
        // Never shown in place: a document could be a page with a script in it.
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + document.sha256() + '"');
        response.setContentLengthLong(document.bytes());
        documents.copy(document, response.getOutputStream());
    }
}
