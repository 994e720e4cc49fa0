package org.regledger.quantity.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListsTest {
    @Test
    void theOrderIsKeptAndTheItemsAreLeftAlone() {
        List<String> words = new ArrayList<>(List.of("rab", "capex", "tax"));

        assertThat(Lists.map(words, String::length)).containsExactly(3, 5, 3);
        assertThat(Lists.filter(words, word -> word.length() == 3)).containsExactly("rab", "tax");
        assertThat(Lists.flatMap(words, word -> List.of(word.split("a"))))
                .containsExactly("r", "b", "c", "pex", "t", "x");
        assertThat(Lists.of(2, words::get)).containsExactly("rab", "capex");
        assertThat(words).containsExactly("rab", "capex", "tax");
    }

    @Test
    void aFilterThatKeepsAllDoesNotFollowLaterChanges() {
        List<String> words = new ArrayList<>(List.of("rab"));
        List<String> kept = Lists.filter(words, word -> true);
        words.clear();

        assertThat(kept).containsExactly("rab").isUnmodifiable();
    }
}
