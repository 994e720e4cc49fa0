package org.regledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.regledger.finance.Methods;

class MethodsManualTest {
    private static final Path MANUAL = Path.of("../docs/methods.md");
    /** A command, which goes on while its lines are indented, and what it is said to print. */
    private static final Pattern EXAMPLE = Pattern.compile("```console\\n\\$ (.*(?:\\n  .*)*)\\n([^`]+)```");

    @Test
    void everyMethodIsNamed() throws IOException {
        assertThat(Files.readString(MANUAL))
                .contains(Methods.all().stream()
                        .map(method -> "`" + method.name() + "`")
                        .toList());
    }

    @Test
    void everyExamplePrintsWhatTheManualShows() throws IOException {
        assertThat(EXAMPLE.matcher(String.join("\n", Files.readAllLines(MANUAL)))
                        .results())
                .isNotEmpty()
                .allSatisfy(example -> assertThat(
                                words(CalcCommandTest.shell(example.group(1)).out()))
                        .containsSubsequence(example.group(2)
                                .lines()
                                .filter(line -> !line.isBlank())
                                .map(MethodsManualTest::words)
                                .toList()));
    }

    private static String words(String text) {
        return " " + text.strip().replaceAll("\\s+", "  ") + " ";
    }
}
