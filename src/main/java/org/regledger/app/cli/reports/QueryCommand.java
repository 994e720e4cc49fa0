package org.regledger.app.cli.reports;

import java.io.IOException;
import org.regledger.app.cli.command.Client;
import org.regledger.app.cli.command.Exit;
import org.regledger.app.cli.command.LedgerCommand;
import org.regledger.app.cli.command.MomentOptions;
import org.regledger.app.cli.command.OutputOptions;
import org.regledger.app.cli.command.Reply;
import org.regledger.app.cli.command.Request;
import org.regledger.app.cli.command.Terminal;
import picocli.CommandLine.Mixin;

/** A command that asks the ledger one question, at a chosen moment, and shows the answer. */
abstract class QueryCommand extends LedgerCommand {
    @Mixin
    MomentOptions moment;

    @Mixin
    OutputOptions output;

    abstract Request request();

    int exitStatus(Reply answer) {
        return Exit.DONE;
    }

    @Override
    protected int run(Client client, Terminal terminal) throws IOException {
        return exitStatus(output.show(client, withSharedOptions(request()), terminal));
    }

    Request withSharedOptions(Request request) {
        return request.with(moment.parameters());
    }
}
