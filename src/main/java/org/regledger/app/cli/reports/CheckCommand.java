package org.regledger.app.cli.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regledger.app.cli.command.Exit;
import org.regledger.app.cli.command.Reply;
import org.regledger.app.cli.command.Request;
import org.regledger.app.render.CheckSheet;
import org.regledger.app.render.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Run the checks, and exit 1 if any fails.",
            "They cover NPV=0, continuity of the RAB, settlements and published figures. A warning is no failure."
        },
        footer = {"  regledger check", "  regledger check river-water --all --as-of 2021-06-30"})
final class CheckCommand extends QueryCommand {
    @Parameters(paramLabel = "FIRM", description = "The firms to check. Default: all.")
    List<String> firms = new ArrayList<>();

    @Option(names = "--all", order = 1, description = "List the checks that pass too, as every format but table does.")
    boolean all;

    @Override
    Request request() {
        return Request.get("checks")
                .withEach("firm", firms)
                .with("hide_passed", !all && output.format() == Format.TABLE);
    }

    @Override
    int exitStatus(Reply answer) {
        return answer.header(CheckSheet.FAILED_HEADER).equals(Optional.of("0")) ? Exit.DONE : Exit.FAILED;
    }
}
