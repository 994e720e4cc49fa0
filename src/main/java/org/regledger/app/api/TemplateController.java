package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.files.FileType;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.sheets.template.Template;
import org.regledger.app.workbook.TableWorkbook;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Blank spreadsheets to fill in and record. */
@RestController
@RequestMapping(Api.V1)
class TemplateController {
    @Operation(summary = "A blank workbook to fill in with decisions")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema(TableWorkbook.MEDIA_TYPE)
    @GetMapping("/template.xlsx")
    ResponseEntity<byte[]> workbook(
            @RequestParam(name = "first_year", required = false) @Nullable String firstYear,
            @RequestParam(required = false) @Nullable String years)
            throws IOException {
        return download("decisions.xlsx", Template.of(firstYear, years).xlsx());
    }

    @Operation(summary = "A blank CSV file to fill in with decisions")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("text/csv")
    @GetMapping("/template.csv")
    ResponseEntity<byte[]> csv(
            @RequestParam(name = "first_year", required = false) @Nullable String firstYear,
            @RequestParam(required = false) @Nullable String years)
            throws IOException {
        return download("decisions.csv", Template.of(firstYear, years).csv());
    }

    private static ResponseEntity<byte[]> download(String name, byte[] bytes) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, FileType.ofName(name).mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .body(bytes);
    }
}
