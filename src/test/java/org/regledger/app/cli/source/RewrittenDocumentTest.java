package org.regledger.app.cli.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.finance.Methods;
import org.regledger.input.Json;
import org.regledger.input.Node;
import org.regledger.input.Refusal;

class RewrittenDocumentTest {
    private static final Node TYPED =
            InputFiles.document("""
            # Two problems, on lines 4 and 7.
            "coupon": 8.00%

            face: "minus\\none"
            spot:
              - 0.050
              - 6
            """.getBytes(StandardCharsets.UTF_8), FileType.YAML, FileSettings.NONE);

    @Test
    void theServerSeesTheSameValuesAndItsProblemsGoBackToTheirLines() {
        RewrittenDocument rewritten = new RewrittenDocument(TYPED);
        Node received = InputFiles.document(rewritten.bytes(), FileType.JSON, FileSettings.NONE);
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Methods.calculate(Methods.named("bond"), received));

        assertThat(Json.write(received)).isEqualTo(Json.write(TYPED));
        assertThat(refusal.problems().stream()
                        .map(rewritten::placed)
                        .map(problem -> problem.place().line()))
                .containsExactly(4, 7);
    }
}
