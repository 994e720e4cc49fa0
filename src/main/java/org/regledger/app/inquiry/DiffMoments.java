package org.regledger.app.inquiry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.regledger.app.ledger.Moment;
import org.regledger.explanation.Parameters;
import org.regledger.input.Key;
import org.regledger.input.Place;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.input.Shapes;
import org.regledger.scenario.internal.Change;
import org.regledger.scenario.internal.Scenario;

/** The two moments of a diff. A proposal or what-if of the second holds for both. */
public record DiffMoments(Moment from, Moment to) {
    private static final List<String> CLOCKS = List.of("as_of", "at", "known_at");

    public static final Key<String> PROPOSAL =
            Key.optional(Scenario.PROPOSAL, Shapes.NAME, "Show the figures as if this proposal were in force.");
    public static final Key<String> WITH = Key.optional(
            Change.KEY,
            Shapes.NAME,
            "Change an input for this answer alone, such as cost_of_debt+0.5%. Repeat it for more.");

    /** All that {@link #parse} reads. */
    public static final List<Key<?>> KEYS = Stream.concat(
                    Stream.<Key<?>>of(
                            Key.optional("from", Shapes.NAME, "The position, date or instant to compare from."),
                            Key.optional(
                                    "to",
                                    Shapes.NAME,
                                    "The position, date or instant to compare to. Default: the latest."),
                            PROPOSAL,
                            WITH),
                    CLOCKS.stream()
                            .<Key<?>>flatMap(clock -> Stream.of(
                                    Key.optional("from_" + clock, Shapes.NAME, clock + " for the first side."),
                                    Key.optional("to_" + clock, Shapes.NAME, clock + " for the second side."),
                                    Key.optional(clock, Shapes.NAME, "For each side that does not set its own."))))
            .toList();

    /**
     * Reads {@code from} and {@code to}, each a position, a date or an instant, or their long forms such as {@code
     * from_as_of}. A plain {@code as_of}, {@code at} or {@code known_at} holds for a side that does not set that clock.
     */
    public static DiffMoments parse(Map<String, String> typed) {
        List<Problem> problems = new ArrayList<>();
        if (KEYS.stream()
                .map(Key::name)
                .filter(name -> name.startsWith("from"))
                .allMatch(name -> Parameters.find(typed, name).isEmpty())) {
            problems.add(new Problem(
                    Place.NONE,
                    "from",
                    "from is missing",
                    "Give the position or date to compare from, such as 12 or 2020-04-30."));
        }
        DiffMoments interval = new DiffMoments(
                side("from", typed, problems), side("to", typed, problems).supposing(Scenario.parse(typed)));
        if (!problems.isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.INVALID, problems.stream().distinct().toList());
        }
        return interval;
    }

    private static Moment side(String side, Map<String, String> typed, List<Problem> problems) {
        Map<String, String> names = new HashMap<>();
        for (String clock : CLOCKS) {
            Stream.of(side + "_" + clock, clock)
                    .filter(name -> Parameters.find(typed, name).isPresent())
                    .findFirst()
                    .ifPresent(name -> names.put(clock, name));
        }
        Parameters.find(typed, side).map(DiffMoments::clockOf).ifPresent(clock -> {
            if ((side + "_" + clock).equals(names.put(clock, side))) {
                problems.add(new Problem(
                        Place.NONE,
                        side,
                        side + " and " + side + "_" + clock + " cannot both be given",
                        "Keep one of them."));
            }
        });
        Map<String, String> clocks = new HashMap<>();
        names.forEach((clock, name) -> clocks.put(clock, typed.get(name)));
        try {
            return Moment.parse(clocks);
        } catch (Refusal refusal) {
            for (Problem problem : refusal.problems()) {
                problems.add(new Problem(
                        Place.NONE, names.getOrDefault(problem.field(), side), problem.cause(), problem.remedy()));
            }
            return Moment.NOW;
        }
    }

    private static String clockOf(String text) {
        return text.matches("[-+]?\\d+") ? "at" : text.contains(":") ? "known_at" : "as_of";
    }
}
