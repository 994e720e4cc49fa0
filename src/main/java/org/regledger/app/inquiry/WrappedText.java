package org.regledger.app.inquiry;

import java.util.List;
import java.util.stream.IntStream;
import org.regledger.app.render.Sheet;
import org.regledger.app.render.TerminalText;

/** Lines of text that wrap under their own indent. Users' text in them cannot reach the terminal's controls. */
final class WrappedText {
    private static final int LEAST_ROOM = 20;

    private final StringBuilder text = new StringBuilder();
    private final int width;

    WrappedText(int width) {
        this.width = width;
    }

    WrappedText line(String words) {
        return line("", words);
    }

    /** Further lines start under the end of the lead. */
    WrappedText line(String lead, String words) {
        String indent = lead;
        for (String part : TerminalText.wrap(TerminalText.safe(words), Math.max(LEAST_ROOM, width - lead.length()))) {
            text.append((indent + part).stripTrailing()).append('\n');
            indent = " ".repeat(lead.length());
        }
        return this;
    }

    WrappedText heading(Sheet sheet) {
        line(sheet.heading().get(0));
        return line(String.join(" ", sheet.heading().subList(1, sheet.heading().size())));
    }

    /** A name, figures set to the right, and a remark. A long name gets a line of its own, so that figures stay in view. */
    WrappedText columns(List<List<String>> rows) {
        int last = rows.get(0).size() - 1;
        int[] widths = IntStream.range(0, last)
                .map(i -> rows.stream()
                        .mapToInt(row -> TerminalText.width(row.get(i)))
                        .max()
                        .orElse(0))
                .toArray();
        int names = Math.min(widths[0], width * 2 / 5);
        for (List<String> row : rows) {
            String name = TerminalText.safe(row.get(0));
            if (TerminalText.width(name) > names) {
                line(name);
                name = "";
            }
            StringBuilder lead = new StringBuilder(name).append(" ".repeat(names - TerminalText.width(name)));
            for (int i = 1; i < last; i++) {
                lead.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(row.get(i));
            }
            line(lead + "  ", row.get(last));
        }
        return this;
    }

    WrappedText gap() {
        text.append('\n');
        return this;
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
