package org.regledger.app.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Refusal;
import org.regledger.quantity.Unreadable;

/** What an auditor took away earlier and brings back: a checkpoint, the public keys to trust, or both. */
public record AuditorEvidence(Optional<Checkpoint> checkpoint, List<VerifierKey> keys) {
    public static final AuditorEvidence NOTHING = new AuditorEvidence(Optional.empty(), List.of());
    public static final int MOST_CHARACTERS = 64 * 1024;

    /** PowerShell's {@code >} reads the dash before a signature in the console's code page. The dash is not signed. */
    private static final Pattern GARBLED_DASH =
            Pattern.compile("(?m)^[?\\P{ASCII}]{1,3} ?(?=[^\\s+]+ [A-Za-z0-9+/=]{8,}$)");

    /**
     * Reads both as people keep them, with any line ending, indent or empty lines around, or throws a {@link Refusal}.
     *
     * @param keys one a line
     */
    public static AuditorEvidence parse(Optional<String> checkpoint, Optional<String> keys) {
        return new AuditorEvidence(
                checkpoint.map(text -> read(
                        "checkpoint",
                        text,
                        tidy -> Checkpoint.parse(GARBLED_DASH.matcher(tidy).replaceAll("— ") + "\n"))),
                keys.map(text -> read(
                                "key",
                                text,
                                tidy -> Arrays.stream(tidy.split("\n+"))
                                        .map(VerifierKey::parse)
                                        .toList()))
                        .orElse(List.of()));
    }

    /** Reads an object with the texts {@code checkpoint} and {@code key}, or throws a {@link Refusal}. */
    public static AuditorEvidence parse(Node json) {
        // A key that is misspelt and passed over would let a verification pass that was never made.
        if (json instanceof Mapping given
                && given.entries().keySet().stream()
                        .allMatch(key -> Set.of("checkpoint", "key").contains(key)
                                && given.text(key).isPresent())) {
            return parse(given.text("checkpoint"), given.text("key"));
        }
        throw Refusal.invalid(
                "",
                "the body may hold only the texts checkpoint and key",
                "Send {\"checkpoint\": \"...\", \"key\": \"...\"}, or either alone.");
    }

    public Mapping json() {
        Mapping json = checkpoint
                .map(kept -> Mapping.EMPTY.with("checkpoint", kept.toString()))
                .orElse(Mapping.EMPTY);
        return keys.isEmpty()
                ? json
                : json.with("key", keys.stream().map(VerifierKey::toString).collect(Collectors.joining("\n")));
    }

    private static <T> T read(String field, String text, Function<String, T> parser) {
        if (text.length() > MOST_CHARACTERS) {
            throw Refusal.invalid(field, "it is far too long to be a " + field, "Check that this is the right file.");
        }
        try {
            return parser.apply(text.replace('\u00a0', ' ')
                    .replace("\ufeff", "")
                    .strip()
                    .lines()
                    .map(String::strip)
                    .collect(Collectors.joining("\n")));
        } catch (Unreadable e) {
            throw Refusal.invalid(field, e.fault(), e.remedy());
        }
    }

    public List<EventChain.Claim> claims() {
        return checkpoint.map(kept -> new EventChain.Claim(kept, "the kept checkpoint")).stream()
                .toList();
    }

    /** Checks the key that signs today, and says how far the auditor's own evidence reaches. */
    public Finding judge(VerifierKey signer) {
        if (!keys.isEmpty() && !keys.contains(signer)) {
            throw new Discrepancy("The ledger is signed by " + signer + ", which is not the kept key.");
        }
        if (checkpoint.isEmpty()) {
            return Finding.note(
                    keys.isEmpty()
                            ? "No kept checkpoint or key was given, so a rewrite that was signed afresh would not show."
                            : "The kept key is the one that signs. With no kept checkpoint, a rewrite by its holder would not show.");
        }
        if (!keys.isEmpty()
                && keys.stream().noneMatch(key -> key.signed(checkpoint.get().note()))) {
            throw new Discrepancy("The kept checkpoint was not signed by the kept key.");
        }
        return Finding.pass("Everything up to position " + checkpoint.get().size()
                + " is as it was when the checkpoint was kept" + (keys.isEmpty() ? "." : ", and the same key signs."));
    }
}
