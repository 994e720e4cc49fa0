package org.regledger.app.web.page;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regledger.app.access.Caller;
import org.regledger.app.access.Role;
import org.regledger.app.ledger.Moment;

/**
 * One request for a page: who asks, for what, and at which moment.
 *
 * @param moment pinned to one position, so that all of the page is of the same ledger
 * @param head the ledger's latest position
 * @param csrf the token that a form must send back
 */
public record PageRequest(Caller caller, PageAddress address, Moment moment, long head, String csrf) {
    /** The position of the page that a link was on. Unlike {@code at}, further links do not keep it. */
    public static final String SEEN = "seen";

    public static final String EXPORT = "export";
    public static final String FORMAT = "format";

    private static final Pattern FIGURES = Pattern.compile("/firms/([^/]+)(/(?!record).*)?");

    /** The firm whose figures a path shows. Only there does a proposal or a what-if count: a form starts from the ledger itself. */
    static Optional<String> figuresOf(String path) {
        return Optional.of(FIGURES.matcher(path)).filter(Matcher::matches).map(match -> match.group(1));
    }

    public long position() {
        return moment.at().orElse(head);
    }

    public boolean isPast() {
        return moment.asOf().isPresent() || position() < head;
    }

    public boolean mayRecord() {
        return caller.role().includes(Role.RECORDER);
    }

    /** Another page, at the same time. Any proposal or what-if goes along to the same firm's figures. */
    public PageAddress to(String path) {
        boolean keepsScenario = figuresOf(path).isPresent() && figuresOf(path).equals(figuresOf(address.path()));
        return address.keeping(
                        keepsScenario
                                ? Stream.concat(PageAddress.TIME.stream(), PageAddress.SCENARIO.stream())
                                        .toList()
                                : PageAddress.TIME)
                .to(path);
    }

    /** The same visit at another moment, which must have a position. It keeps its proposal or what-if. */
    public PageRequest at(Moment other) {
        long position = other.at().orElseThrow();
        PageAddress then = address.without(List.of("known_at", SEEN))
                .with("as_of", other.asOf().map(LocalDate::toString).orElse(""))
                .with("at", position == head ? "" : Long.toString(position));
        return new PageRequest(caller, then, other.supposing(moment.scenario()), head, csrf);
    }

    /** The same visit, as if its address did not have these keys. */
    public PageRequest without(List<String> keys) {
        return new PageRequest(caller, address.without(keys), moment, head, csrf);
    }

    /** A download of exactly what the page shows, whatever is recorded meanwhile. */
    public PageAddress pinned(PageAddress download) {
        return download.with("at", Long.toString(position())).without(List.of("known_at", SEEN));
    }

    public String export(String table, String format) {
        return pinned(address).with(EXPORT, table).with(FORMAT, format).href();
    }

    /** The moment in words. */
    public String stamp() {
        return moment.asOf().map(date -> "Decisions made up to " + date).orElse("All decisions")
                + ", at ledger position " + position() + (position() < head ? " of " + head : "");
    }
}
