package org.regledger.app.sheets.notation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.regledger.app.sheets.notation.Word.Certainty;
import org.regledger.app.sheets.notation.Word.Sense;

/** Cuts text into words, and looks each up in {@code glossary.txt}. */
final class Glossary implements Iterator<Word> {
    private record Entry(Sense sense, Certainty certainty, String value, Pattern spelling) {
        static Entry parse(String line) {
            String[] parts = line.split(" {2,}", 4);
            // An expression that ends in a letter must end with its word. East Asian units have no spaces.
            String end = "(?:(?<![\\p{L}\\p{M}])|(?![\\p{L}\\p{M}])|(?<=" + UNSPACED + ")|(?=" + UNSPACED + "))";
            return new Entry(
                    Sense.valueOf(parts[0]),
                    Certainty.valueOf(parts[1]),
                    parts[2],
                    Pattern.compile("(?:" + parts[3] + ")" + end));
        }

        boolean canStartWith(String start) {
            Matcher match = spelling.matcher(start);
            return match.lookingAt() || match.hitEnd();
        }
    }

    private static final String UNSPACED = "[\\p{IsHan}\\p{IsHangul}]";
    private static final List<Entry> ENTRIES =
            lines("glossary.txt").stream().map(Entry::parse).toList();

    /** The entries that can fit text with these first characters. */
    private static final Function<String, List<Entry>> BY_START = new ReadingCache<>(
            start -> ENTRIES.stream().filter(entry -> entry.canStartWith(start)).toList());

    private static final int START = 3;

    private static final Set<String> DESCRIPTIONS =
            Set.copyOf(List.of(String.join(" ", lines("descriptions.txt")).split(" ", -1)));
    private static final Pattern DESCRIPTION_FORM = Pattern.compile(
            "[A-Za-z]|[ivx]{2,4}|[A-Z][A-Z&]++s?|(?i:[a-z]{3,}(?:ed|ing|able|ory|tion|ment|ance|ence|ive|ity|ship)s?)");

    // ALL is the Albanian lek, but far more often the English word.
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .filter(code -> !Set.of("ALL", "STD", "TOP", "XXX").contains(code))
            .collect(Collectors.toSet());
    private static final String USUAL_CODES =
            "aud|nzd|usd|cad|sgd|hkd|eur|gbp|chf|jpy|cny|inr|brl|zar|sek|nok|dkk|pln|czk|huf|mxn";
    private static final Pattern USUAL_CODE = Pattern.compile("(?i)" + USUAL_CODES);
    private static final String SHORT_SCALE = "(?i:mrd|mio|mln|mn|mm|md|bn|k|m)";
    private static final String SHORT_MONEY = "(?i:" + USUAL_CODES + "|kr|zl|kc)|[A-Z]{3}|R(?=m|bn)";

    /** A scale and a currency in one word, such as MSEK or EURm. The first group is the first of them. */
    private static final Pattern COMPOUND = Pattern.compile(
            "(?:(" + SHORT_SCALE + "|[tT])(" + SHORT_MONEY + ")|(" + SHORT_MONEY + ")" + SHORT_SCALE + ")(?!\\p{L})");

    private static final Pattern PLAIN_WORD =
            Pattern.compile(UNSPACED + "|[\\p{L}\\p{M}&&[^\\p{IsHan}\\p{IsHangul}]]++(?:'s)?|\\X");
    private static final String SEPARATORS = " _.-'\"*()[]{}:;=+&†‡";
    private static final char FIRST_CYRILLIC = 'Ѐ';

    private final String typed;
    private final String folded;
    private final Matcher matcher;
    private final List<Word> ready = new ArrayList<>();
    private int at;
    private int lastEnd = -1;

    Glossary(String typed) {
        this.typed = typed;
        this.folded = fold(typed);
        this.matcher = PLAIN_WORD.matcher(folded).useTransparentBounds(true).useAnchoringBounds(false);
    }

    private static List<String> lines(String resource) {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Glossary.class.getResourceAsStream(resource)), StandardCharsets.UTF_8))) {
            return reader.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lower case without accents, character for character, so that a word can be quoted as it was typed. */
    private static String fold(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char character = characters[i];
            if (character > 0x7f && character < FIRST_CYRILLIC) {
                character = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD)
                        .charAt(0);
            }
            characters[i] = Character.toLowerCase(character);
        }
        return new String(characters);
    }

    /** Whether a word that is no unit is known to describe a figure, as "forecast" and "controllable" do. */
    static boolean describes(Word word) {
        String folded = fold(word.typed());
        return DESCRIPTIONS.contains(folded)
                || DESCRIPTIONS.contains(folded.replaceFirst("'?s$", ""))
                || DESCRIPTION_FORM.matcher(word.typed()).matches();
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && at < folded.length()) {
            if (SEPARATORS.indexOf(folded.charAt(at)) >= 0) {
                at++;
            } else {
                lookUp();
            }
        }
        return !ready.isEmpty();
    }

    @Override
    public Word next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove(0);
    }

    private void lookUp() {
        int start = folded.charAt(at) < FIRST_CYRILLIC ? START : 1;
        for (Entry entry : BY_START.apply(folded.substring(at, Math.min(at + start, folded.length())))) {
            if (startsHere(entry.spelling())) {
                take(matcher.end(), entry.sense(), entry.value(), entry.certainty());
                return;
            }
        }
        int end = startsHere(PLAIN_WORD) ? matcher.end() : at + 1;
        String word = typed.substring(at, end);
        Matcher compound = COMPOUND.matcher(word);
        if (isCode(word)) {
            Certainty certainty = USUAL_CODE.matcher(word).matches() ? Certainty.ALWAYS : Certainty.IN_CONTEXT;
            take(end, Sense.CURRENCY, word.toUpperCase(Locale.ROOT), certainty);
        } else if (compound.matches() && isCurrency(Objects.requireNonNullElse(compound.group(2), compound.group(3)))) {
            int middle = compound.group(1) == null ? compound.end(3) : compound.end(1);
            takeCompound(word.substring(0, middle));
            takeCompound(word.substring(middle));
        } else {
            take(end, Sense.OTHER, "", Certainty.IN_CONTEXT);
        }
    }

    private boolean startsHere(Pattern spelling) {
        return matcher.usePattern(spelling).region(at, folded.length()).lookingAt();
    }

    private static boolean isCode(String word) {
        return CODES.contains(word) || USUAL_CODE.matcher(word).matches();
    }

    private static boolean isCurrency(String word) {
        return new Glossary(word).next().is(Sense.CURRENCY);
    }

    // The T of TEUR is German and Nordic for a thousand.
    private void takeCompound(String part) {
        Word word = new Glossary(part.equalsIgnoreCase("t") ? "k" : part).next();
        take(at + part.length(), word.sense(), word.value(), Certainty.ALWAYS);
    }

    private void take(int end, Sense sense, String value, Certainty certainty) {
        ready.add(new Word(typed.substring(at, end), sense, value, certainty, at == lastEnd));
        at = end;
        lastEnd = end;
    }
}
