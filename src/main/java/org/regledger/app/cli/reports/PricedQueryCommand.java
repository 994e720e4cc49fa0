package org.regledger.app.cli.reports;

import org.regledger.app.cli.command.Request;
import org.regledger.app.cli.command.ViewOptions;
import picocli.CommandLine.Mixin;

/** A query whose figures can be shown on another basis or in other prices. */
abstract class PricedQueryCommand extends QueryCommand {
    @Mixin
    ViewOptions view;

    @Override
    Request withSharedOptions(Request request) {
        return super.withSharedOptions(request.with(view.parameters()));
    }
}
