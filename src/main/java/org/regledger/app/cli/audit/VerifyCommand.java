package org.regledger.app.cli.audit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.app.bundle.BundleAudit;
import org.regledger.app.cli.command.Client;
import org.regledger.app.cli.command.Exit;
import org.regledger.app.cli.command.OutputOptions;
import org.regledger.app.cli.command.Request;
import org.regledger.app.cli.command.Terminal;
import org.regledger.app.files.InputFiles;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.Verification;
import org.regledger.input.Refusal;
import org.regledger.input.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Prove that nothing in the ledger, or in a bundle, was altered.",
        footer = {
            "  regledger verify",
            "  regledger verify --checkpoint june.checkpoint --key ledger.key",
            "  regledger verify --bundle backup.zip"
        })
final class VerifyCommand extends EvidenceCommand {
    @Option(names = "--bundle", paramLabel = "FILE", description = "Verify and replay this bundle, with no database.")
    @Nullable
    Path bundle;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "A checkpoint kept earlier, which the events must extend.")
    @Nullable
    Path checkpoint;

    @Option(names = "--key", paramLabel = "FILE", description = "The public keys to trust, one a line.")
    @Nullable
    Path key;

    @Mixin
    OutputOptions output;

    @Override
    int attempt(Client client, Terminal terminal) throws IOException {
        AuditorEvidence kept = AuditorEvidence.parse(text(checkpoint, terminal), text(key, terminal));
        boolean passed;
        if (bundle == null) {
            passed = output.show(client, Request.post("verify").body(kept.json()), terminal)
                    .header(Verification.HEADER)
                    .equals(Optional.of("true"));
        } else {
            Verification verification = BundleAudit.verify(readable(bundle, terminal), kept);
            output.show(verification.sheet(), terminal);
            passed = verification.passed();
        }
        return passed ? Exit.DONE : Exit.FAILED;
    }

    private static Optional<String> text(@Nullable Path file, Terminal terminal) throws IOException {
        if (file == null) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(readable(file, terminal))) {
            byte[] bytes = InputFiles.bytes(in);
            try {
                return Optional.of(TextFile.decode(bytes));
            } catch (Refusal notText) {
                throw Refusal.invalid("", file + " is not a text file", "Give a file that regledger checkpoint wrote.");
            }
        }
    }
}
