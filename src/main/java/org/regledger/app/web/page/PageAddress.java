package org.regledger.app.web.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.scenario.internal.Change;
import org.regledger.scenario.internal.Scenario;

/** A path on this server and its query, which has no blank values. */
public record PageAddress(String path, Map<String, String> query) {
    /** The keys of the time control, which every link keeps. */
    public static final List<String> TIME = List.of("as_of", "at", "known_at");

    /** The keys of a proposal and a what-if, which links keep within one firm. */
    public static final List<String> SCENARIO = List.of(Scenario.PROPOSAL, Change.KEY);

    public PageAddress {
        Map<String, String> kept = new LinkedHashMap<>(query);
        kept.values().removeIf(String::isBlank);
        query = Collections.unmodifiableMap(kept);
    }

    public static PageAddress of(String path) {
        return new PageAddress(path, Map.of());
    }

    /** The value of a key, or nothing. */
    public String get(String key) {
        return query.getOrDefault(key, "");
    }

    /** A blank value removes the key. */
    public PageAddress with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(query);
        changed.put(key, value);
        return new PageAddress(path, changed);
    }

    public PageAddress keeping(Collection<String> keys) {
        Map<String, String> kept = new LinkedHashMap<>(query);
        kept.keySet().retainAll(keys);
        return new PageAddress(path, kept);
    }

    public PageAddress without(Collection<String> keys) {
        return keeping(
                query.keySet().stream().filter(key -> !keys.contains(key)).toList());
    }

    /** For the time control to add a time to: without whatever has a meaning at one time only. */
    public PageAddress timeless() {
        return without(TIME).without(List.of(PageRequest.SEEN, "step", "page"));
    }

    public PageAddress to(String otherPath) {
        return new PageAddress(otherPath, query);
    }

    /** Its query, with one parameter for each change of a what-if. */
    public List<Map.Entry<String, String>> parameters() {
        return query.entrySet().stream()
                .flatMap(entry -> entry.getKey().equals(Change.KEY)
                        ? entry.getValue()
                                .lines()
                                .filter(line -> !line.isBlank())
                                .map(line -> Map.entry(Change.KEY, line))
                        : Stream.of(entry))
                .toList();
    }

    /** The address as a link has it. */
    public String href() {
        return query.isEmpty()
                ? path
                : parameters().stream()
                        .map(entry -> encoded(entry.getKey()) + "=" + encoded(entry.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
