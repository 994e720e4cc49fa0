package org.regledger.app.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.regledger.app.eventstore.StoredEvent;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.Checkpoint;
import org.regledger.app.proof.Discrepancy;
import org.regledger.app.proof.EventChain;
import org.regledger.app.proof.EventOrder;
import org.regledger.app.proof.MerkleTree;
import org.regledger.app.proof.Sha256;
import org.regledger.app.proof.SignedNote;
import org.regledger.app.proof.VerifierKey;
import org.regledger.quantity.Unreadable;

/** A bundle whose manifest and checkpoint are signed by the key in it. Whatever else is wrong is found on reading. */
final class Bundle {
    /** Takes each event once it has passed its checks. */
    interface Events {
        void accept(StoredEvent event, byte[] line, byte[] leafHash) throws IOException;
    }

    // Enough for some 200,000 documents.
    private static final int MANIFEST_BYTES = 48 * 1024 * 1024;
    private static final int HASH_LINE_BYTES = 65;

    private final Zip zip;
    private final VerifierKey key;
    private final Checkpoint checkpoint;
    private final Manifest manifest;

    Bundle(FileChannel file) throws IOException {
        this.zip = new Zip(file);
        String keyText = zip.text(Manifest.KEY, AuditorEvidence.MOST_CHARACTERS);
        String checkpointText = zip.text(Manifest.CHECKPOINT, AuditorEvidence.MOST_CHARACTERS);
        String manifestText = zip.text(Manifest.NAME, MANIFEST_BYTES);
        this.key = Discrepancy.unlessReadable("The public key", () -> VerifierKey.parse(keyText.strip()));
        this.checkpoint = Discrepancy.unlessReadable("The checkpoint", () -> Checkpoint.parse(checkpointText));
        SignedNote note = Discrepancy.unlessReadable("The manifest", () -> SignedNote.parse(manifestText));
        requireSigned(checkpoint.note(), Manifest.CHECKPOINT);
        requireSigned(note, Manifest.NAME);
        this.manifest = Manifest.parse(note.text());
    }

    private void requireSigned(SignedNote note, String name) {
        if (note.signatures().size() != 1 || !key.signed(note)) {
            throw new Discrepancy("The " + name + " was altered: it is not as the bundle's key signed it.");
        }
    }

    VerifierKey key() {
        return key;
    }

    Checkpoint checkpoint() {
        return checkpoint;
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream open(String name) {
        return zip.open(name);
    }

    /** Checks that the bundle holds the files of its manifest, byte for byte, and no others. */
    void checkFiles() throws IOException {
        Set<String> unlisted = new TreeSet<>(zip.names());
        unlisted.remove(Manifest.NAME);
        for (Manifest.Item item : manifest.items()) {
            unlisted.remove(item.name());
            MessageDigest sha256 = Sha256.digest();
            try (InputStream in = new DigestInputStream(open(item.name()), sha256)) {
                // No further than one byte too many, however much a hostile file would inflate to.
                long bytes = IOUtils.copyLarge(
                        in, OutputStream.nullOutputStream(), 0, item.bytes() + 1, new byte[64 * 1024]);
                if (bytes != item.bytes() || !Sha256.hex(sha256).equals(item.sha256())) {
                    throw new Discrepancy(item.name() + " was altered: it differs from the signed manifest.");
                }
            }
            item.trueToItsName();
        }
        if (!unlisted.isEmpty()) {
            throw new Discrepancy(
                    Unreadable.quote(unlisted.iterator().next()) + " was added: the signed manifest does not list it.");
        }
    }

    /** Reads the events, checking them against their hashes, the bundle's checkpoint and these claims. */
    EventOrder readEvents(List<EventChain.Claim> claims, Events each) throws IOException {
        EventChain chain = new EventChain(
                new MerkleTree(),
                Stream.concat(Stream.of(new EventChain.Claim(checkpoint, "the bundle's checkpoint")), claims.stream())
                        .toList());
        EventOrder order = new EventOrder();
        try (InputStream events = open(Manifest.EVENTS);
                InputStream leaves = open(Manifest.LEAVES)) {
            EventLines lines = new EventLines(events);
            for (Optional<byte[]> line = lines.next(1); line.isPresent(); line = lines.next(chain.next())) {
                long position = chain.next();
                if (position > checkpoint.size()) {
                    throw new Discrepancy(
                            position,
                            "Line " + position + " of " + Manifest.EVENTS
                                    + " was added: the checkpoint ends before it.");
                }
                StoredEvent event = EventLines.parse(line.get(), position);
                byte[] leafHash = leafHash(leaves);
                chain.add(event.position(), line.get(), leafHash);
                order.require(event);
                each.accept(event, line.get(), leafHash);
            }
        }
        chain.finish();
        return order;
    }

    private static byte[] leafHash(InputStream leaves) throws IOException {
        try {
            return HexFormat.of()
                    .parseHex(new String(leaves.readNBytes(HASH_LINE_BYTES), StandardCharsets.US_ASCII).strip());
        } catch (IllegalArgumentException e) {
            throw new Discrepancy(Manifest.LEAVES + " is damaged.");
        }
    }
}
