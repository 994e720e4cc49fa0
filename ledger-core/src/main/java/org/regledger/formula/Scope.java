package org.regledger.formula;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.regledger.formula.internal.Deferred;
import org.regledger.formula.internal.LineRule;
import org.regledger.formula.internal.Part;
import org.regledger.formula.internal.Premise;
import org.regledger.formula.internal.Version;

/**
 * Where a figure belongs. With the figure's name and year, it tells figures apart.
 *
 * @param period the id of the determination; empty for the whole firm
 * @param versions empty for the period as it stands
 * @param parts empty for the allowed totals
 */
public record Scope(String period, List<Version> versions, List<Part> parts) {
    public static final Scope FIRM = of("");

    public Scope {
        versions = List.copyOf(versions);
        parts = List.copyOf(parts);
    }

    /** With one version and one part, either of which may be empty. */
    public Scope(String period, String version, String part) {
        this(
                period,
                version.isEmpty() ? List.of() : List.of(new Version(Version.Kind.OTHER_TERMS, version)),
                part.isEmpty() ? List.of() : List.of(Part.working(part)));
    }

    /** The allowed totals of a period as it stands. */
    public static Scope of(String period) {
        return new Scope(period, List.of(), List.of());
    }

    /** Its parts for a reader, such as "actual, meters". */
    public String part() {
        return Part.words(parts);
    }

    /** Its versions for a reader, such as "as it stood on 2022-04-30". */
    public String version() {
        return Version.words(versions);
    }

    /** A working, named in the ledger's own words. */
    public Scope part(String name) {
        return part(Part.working(name));
    }

    public Scope part(Part inner) {
        return new Scope(period, versions, appended(parts, inner, new Part[parts.size() + 1]));
    }

    public Scope version(String name) {
        return version(new Version(Version.Kind.OTHER_TERMS, name));
    }

    public Scope version(Version inner) {
        return new Scope(period, appended(versions, inner, new Version[versions.size() + 1]), parts);
    }

    private static <T> List<T> appended(List<T> items, T last, T[] room) {
        for (int i = 0; i < items.size(); i++) {
            room[i] = items.get(i);
        }
        room[items.size()] = last;
        return List.of(room);
    }

    /** The words of its part of this kind, if it has one. */
    public Optional<String> find(Part.Kind kind) {
        return parts.stream()
                .filter(part -> part.kind() == kind)
                .map(Part::words)
                .findFirst();
    }

    public Term money(String name, int year, Term formula) {
        return figure(name, year, Unit.MONEY, formula);
    }

    public Term rate(String name, int year, Term formula) {
        return figure(name, year, Unit.RATE, formula);
    }

    public Term factor(String name, int year, Term formula) {
        return figure(name, year, Unit.FACTOR, formula);
    }

    /** Names a yearly result. A constant stays a constant, so that it still folds away. */
    public Term figure(String name, int year, Unit unit, Term formula) {
        return formula instanceof Constant ? formula : new Figure(this, name, year, unit, formula);
    }

    /** The same for an amount whose formula is too long to keep. */
    public Term money(String name, int year, Deferred formula) {
        return new Figure.Unbuilt(this, name, year, formula);
    }

    /** Names a result of the whole period or firm. */
    public Term total(String name, Unit unit, Term formula) {
        return formula instanceof Constant ? formula : new Figure(this, name, Figure.NO_YEAR, unit, formula);
    }

    /** Names a result even if it is a constant, for a series that a spreadsheet function needs as a row of cells. */
    public Figure cell(String name, int year, Unit unit, Term formula) {
        return new Figure(this, name, year, unit, formula);
    }

    /** Names a figure of a rulebook, even if it is a constant, so that a line has the same formula in every year. */
    public Figure ruled(String name, OptionalInt year, Unit unit, Term formula, LineRule rule) {
        return ruled(name, year, unit, formula, rule, List.of());
    }

    public Figure ruled(
            String name, OptionalInt year, Unit unit, Term formula, LineRule rule, Collection<Premise> premises) {
        return new Figure.Ruled(this, name, year.orElse(Figure.NO_YEAR), unit, formula, rule, premises);
    }

    /** The working of this period before a decision. One before an earlier decision takes its place. */
    public Scope before(String decision) {
        int kept = 0;
        while (kept < versions.size() && versions.get(kept).kind() != Version.Kind.BEFORE_DECISION) {
            kept++;
        }
        return new Scope(period, versions.subList(0, kept), parts).version(Version.before(decision));
    }
}
