package org.regledger.app.web.record;

import jakarta.servlet.http.HttpSession;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.access.Caller;
import org.regledger.app.access.Role;
import org.regledger.app.documents.Citation;
import org.regledger.app.documents.Documents;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.signoff.ProposalFiles;
import org.regledger.app.signoff.SignOff;
import org.regledger.app.signoff.Submission;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.form.KeptFile;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.page.SessionStore;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.LedgerEvent;
import org.regledger.history.DecisionFile;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.regledger.input.Sequence;

/** Decisions that have passed a dry run, and wait in a session to be confirmed. */
public final class Draft {
    static final String KEY = "draft";

    /** The origin of whatever is typed into a form. */
    static final String FORM = "the web form";

    private static final int MOST_SOURCES = 5;

    private static final SessionStore<Draft> STORE = new SessionStore<>(Draft.class, 10);

    private final List<DecisionFile> files;
    private final String origin;
    private final PageAddress form;
    private final FormValues typed;
    private final List<KeptFile> sources;
    private Optional<Submission> submitted = Optional.empty();

    /** One decision that a page has made up, and that page. */
    public Draft(DecisionFile file, PageAddress page) {
        this(List.of(file), FORM, page, FormValues.NOTHING);
    }

    /** The form is where it came from, and what was typed there is kept for going back. */
    Draft(List<DecisionFile> files, String origin, PageAddress form, FormValues typed) {
        this(files, origin, form, typed, List.of());
    }

    /** Of the sources, those that a new decision cites are stored when it is confirmed. */
    Draft(List<DecisionFile> files, String origin, PageAddress form, FormValues typed, List<KeptFile> sources) {
        this.sources = sources;
        this.files = files;
        this.origin = origin;
        this.form = form;
        this.typed = typed;
    }

    static Optional<Draft> find(HttpSession session, String id) {
        return STORE.find(session, id);
    }

    /** Whether it is the one decision of a form, and so can cite a document. */
    boolean isTyped() {
        return origin.equals(FORM);
    }

    /** The same decision, citing one more document, which is stored only if it is confirmed. */
    Draft citing(KeptFile source) {
        Documents.requireStorable(source.bytes().length, "document");
        if (!isTyped() || sources.size() >= MOST_SOURCES) {
            throw Refusal.invalid(
                    "document",
                    "this preview takes no further document",
                    "Store it with regledger document, and cite it in a file.");
        }
        List<KeptFile> all = Stream.concat(sources.stream(), Stream.of(source)).toList();
        Mapping file = (Mapping) files.get(0).document();
        Mapping decision = (Mapping)
                ((Sequence) file.find("decisions").orElseThrow()).items().get(0);
        Sequence citations = Sequence.of(all.stream()
                .map(each -> Mapping.EMPTY.with("name", each.name()).with("sha256", each.sha256()))
                .toList());
        Mapping cited = file.with("decisions", Sequence.of(List.of(decision.with("documents", citations))));
        return new Draft(List.of(DecisionFile.of(cited)), origin, form, typed, all);
    }

    List<String> sourceNames() {
        return sources.stream().map(KeptFile::name).toList();
    }

    /** Checks it against the ledger and gives the address of its preview, or throws a {@link Refusal}. */
    public PageAddress submit(Ledger ledger, PageRequest visit, HttpSession session) {
        permit(visit.caller());
        ledger.record(files, visit.caller().actor(), origin, true);
        return visit.to("/record/preview").with(KEY, STORE.put(session, this));
    }

    Submission dryRun(SignOff signOff, Caller caller) {
        return signOff.submit(files, caller, origin, true, Long.MAX_VALUE);
    }

    /** The same decisions as a proposal with these keys. */
    Draft asProposal(Ledger ledger, Caller caller, Mapping keys) {
        permit(caller);
        return new Draft(ProposalFiles.asProposal(ledger, files, keys), origin, form, typed, sources);
    }

    /**
     * Records it once, however often it is confirmed.
     *
     * @param previewed the ledger's position when the preview was made
     * @return false, with nothing recorded, if one of its firms has changed since
     */
    synchronized boolean confirm(SignOff signOff, Documents documents, Caller caller, long previewed)
            throws IOException {
        if (submitted.isEmpty()) {
            try {
                if (!sources.isEmpty()) {
                    storeCited(
                            signOff.submit(files, caller, origin, true, previewed)
                                    .receipt(),
                            documents,
                            caller);
                }
                submitted = Optional.of(signOff.submit(files, caller, origin, false, previewed));
            } catch (Refusal overtaken) {
                // A new preview says what has changed, or why it no longer fits.
            }
        }
        return submitted.isPresent();
    }

    private void storeCited(Receipt dryRun, Documents documents, Caller caller) throws IOException {
        for (KeptFile source : sources) {
            String hash = source.sha256();
            List<String> firms = dryRun.events().stream()
                    .filter(event -> event instanceof DecisionRecorded recorded && Citation.isCited(hash, recorded))
                    .map(LedgerEvent::firmId)
                    .distinct()
                    .toList();
            for (String firm : firms) {
                documents.store(firm, new ByteArrayInputStream(source.bytes()), caller.actor());
            }
        }
    }

    private void permit(Caller caller) {
        caller.require(Role.RECORDER);
        files.forEach(file -> caller.requireFirm(file.firmId()));
    }

    synchronized Optional<Submission> submitted() {
        return submitted;
    }

    String origin() {
        return origin;
    }

    PageAddress form() {
        return form;
    }

    FormValues typed() {
        return typed;
    }
}
