package org.regledger.app.render;

import java.util.Arrays;
import java.util.List;

/**
 * One column of a {@link TextGrid}.
 *
 * @param words whether it is set to the left, as words are, or to the right
 * @param key whether it names its row, and so is repeated in each panel
 * @param band what stands above it and the neighbours that share it, such as their period; or empty
 */
record TextColumn(String header, List<String> cells, boolean words, boolean key, String band) {
    /** Text is not wrapped narrower than this. */
    static final int PROSE = 28;

    int natural() {
        return Math.max(TerminalText.width(header), widest());
    }

    int least() {
        int longestWord = Arrays.stream(header.split("(?<=[_ ])"))
                .mapToInt(TerminalText::width)
                .max()
                .orElse(0);
        return Math.max(Math.min(longestWord, PROSE), words ? Math.min(widest(), PROSE) : widest());
    }

    private int widest() {
        return cells.stream().mapToInt(TerminalText::width).max().orElse(1);
    }
}
