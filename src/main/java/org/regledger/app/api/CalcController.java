package org.regledger.app.api;

import io.swagger.v3.oas.annotations.Operation;
import org.regledger.app.access.RequiresRole;
import org.regledger.app.access.Role;
import org.regledger.app.calculator.Catalogue;
import org.regledger.app.calculator.ResultOutput;
import org.regledger.app.http.AnswerSchema;
import org.regledger.app.http.Api;
import org.regledger.app.http.Output;
import org.regledger.app.http.Upload;
import org.regledger.finance.Methods;
import org.regledger.finance.calculator.Method;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The methods as calculators. They read nothing from the ledger, and store nothing. */
@RestController
@RequestMapping(Api.V1)
class CalcController {
    @Operation(summary = "List the methods")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Methods")
    @GetMapping("/calc")
    ResponseEntity<byte[]> methods(Output output) {
        return answer(output, Catalogue.write(output.format(), output.width()));
    }

    @Operation(summary = "One method's formula, an example, and the JSON Schema of its inputs")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("Method")
    @GetMapping("/calc/{method}")
    ResponseEntity<byte[]> describe(@PathVariable("method") String name) {
        return Output.json(Catalogue.describe(Methods.named(name)));
    }

    @Operation(summary = "Run a method on the inputs in the body")
    @RequiresRole(value = Role.READER, keepsToFirms = true)
    @AnswerSchema("MethodResult")
    @PostMapping("/calc/{method}")
    ResponseEntity<byte[]> calculate(@PathVariable("method") String name, Upload inputs, Output output) {
        Method method = Methods.named(name);
        return answer(
                output,
                ResultOutput.write(
                        method, Methods.calculate(method, inputs.document()), output.format(), output.width()));
    }

    private static ResponseEntity<byte[]> answer(Output output, byte[] body) {
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, output.format().mediaType())
                .body(body);
    }
}
