package org.regledger.app.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.regledger.app.documents.Citation;
import org.regledger.app.documents.StoredDocument;
import org.regledger.firm.FirmStream;
import org.regledger.quantity.Unreadable;

/** Sets the documents that decisions cite against those that are held. Each firm counts once. */
public final class CitedDocuments implements Consumer<FirmStream> {
    private final Set<String> held;
    private final Set<String> firmsSeen = new HashSet<>();
    private long lacking;
    private String first = "";

    public CitedDocuments(List<StoredDocument> held) {
        this.held = held.stream()
                .map(document -> document.firmId() + "/" + document.sha256())
                .collect(Collectors.toSet());
    }

    @Override
    public void accept(FirmStream stream) {
        if (!firmsSeen.add(stream.firm().id())) {
            return;
        }
        for (Citation citation : Citation.in(stream.events())) {
            if (!held.contains(stream.firm().id() + "/" + citation.sha256()) && lacking++ == 0) {
                first = Unreadable.quote(citation.name()) + " at position " + citation.position();
            }
        }
    }

    /** The finding, once the held documents are known to match their hashes. A decision may cite one kept elsewhere. */
    public Finding finding() {
        String intact = held.isEmpty()
                ? "No document is held."
                : Counts.of(held.size(), "document") + " held, each true to its hash.";
        return lacking == 0
                ? Finding.pass(intact)
                : Finding.note(intact + " Cited but not held: " + lacking + ", such as " + first + ".");
    }
}
