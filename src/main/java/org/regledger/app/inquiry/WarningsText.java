package org.regledger.app.inquiry;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.regledger.app.render.TerminalText;

/**
 * Warnings for a terminal. With nothing to say, it is empty.
 *
 * @param command what lists every check
 */
public record WarningsText(Warnings warnings, String command, int width) {
    /** The response header that carries this text, form-encoded, whatever the format of the body. */
    public static final String HEADER = "Regledger-Warnings";

    private static final int MOST_LISTED = 20;
    private static final int MOST_FIRMS_NAMED = 5;
    // A proxy may allow as little as 4 KB for all the headers of an answer.
    private static final int HEADER_BYTES = 3_000;

    public String text() {
        return text(MOST_LISTED);
    }

    /** As much as fits in {@link #HEADER}. */
    public String header() {
        for (int listed = MOST_LISTED; ; listed--) {
            String encoded = URLEncoder.encode(text(listed), StandardCharsets.UTF_8);
            if (encoded.length() <= HEADER_BYTES || listed == 0) {
                return encoded;
            }
        }
    }

    public static String fromHeader(String encoded) {
        return URLDecoder.decode(encoded, StandardCharsets.UTF_8)
                .lines()
                .map(line -> TerminalText.safe(line) + "\n")
                .collect(Collectors.joining());
    }

    private String text(int listed) {
        WrappedText prose = new WrappedText(width);
        List<Warning> brought = warnings.brought();
        if (!brought.isEmpty()) {
            prose.line("Failed checks: " + warnings.failures() + ". Warnings: " + (brought.size() - warnings.failures())
                    + ".");
        }
        brought.stream()
                .limit(listed)
                .forEach(warning -> prose.line(
                        "  " + warning.status() + "  ",
                        warning.check() + " (" + warning.place() + "): " + warning.message()));
        if (brought.size() > listed) {
            prose.line("Not listed here: " + (brought.size() - listed) + " (" + command + ").");
        }
        if (warnings.earlier() > 0) {
            prose.line("Earlier ones that still stand: " + warnings.earlier() + " (" + command + ").");
        }
        List<String> unchecked = warnings.unchecked();
        if (!unchecked.isEmpty()) {
            String firms = unchecked.size() > MOST_FIRMS_NAMED
                    ? WrappedText.count(unchecked.size(), "firm")
                    : String.join(", ", unchecked);
            prose.line("Not checked: " + firms + " (" + command + ").");
        }
        return prose.toString();
    }
}
