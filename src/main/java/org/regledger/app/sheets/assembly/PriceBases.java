package org.regledger.app.sheets.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Qualifier;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.Qualifier.Reach;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Header;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;

/** Holds what a sheet says of real and nominal figures against the prices that each of a firm's decisions is in. */
final class PriceBases {
    private static final String PRICES = "prices";
    private static final Pattern RETURN = Pattern.compile(
            "(allowed_|implied_)?rate|.*cost_of_.*|earlier_debt_rates|risk_free|spot|one_year|cash_flow|rab|irr");

    /** What is known of a period's prices. Without inflation it may be in any prices, but in only one. */
    private static final class Period {
        private boolean indexed;
        private boolean inConstantPrices;
        private Optional<Qualifier> constant = Optional.empty();
    }

    /**
     * @param stated the decision's key {@code prices}
     * @param period empty if its determination is not in the file
     */
    private record Basis(Optional<Node> stated, Optional<Period> period, Optional<YearSpan> span) {}

    private final FirmTerms terms;
    private final Reading reading;
    private final Map<String, Basis> byId = new HashMap<>();
    private final NavigableMap<Integer, Basis> byFirstYear = new TreeMap<>();

    /** Notes that an earlier decision's prices agree with. A later one that states other prices is an exception to them. */
    private final Set<Qualifier> honoured = new HashSet<>();

    PriceBases(FirmTerms terms, Reading reading) {
        this.terms = terms;
        this.reading = reading;
    }

    void check(FieldBinding binding, Mapping decision, Optional<YearSpan> span) {
        Basis basis = basis(binding, decision, span);
        decision.text(Header.ID.name()).ifPresent(id -> byId.putIfAbsent(id, basis));
        boolean indexed = (binding.mentions("inflation")
                        && basis.period()
                                .filter(period -> period.inConstantPrices)
                                .isEmpty())
                || basis.period().filter(period -> period.indexed).isPresent();
        Set<Qualifier> agreed = new HashSet<>();
        for (FieldFacts facts : binding.fields().values()) {
            int before = reading.problemCount();
            for (LabelledCell fact : facts.field().isFigure() ? facts.values() : List.<LabelledCell>of()) {
                for (Qualifier said : terms.measureOf(fact)
                        .only(Kind.PRICE_BASE, Kind.BASE_MONTH, Kind.RATE_BASIS)
                        .qualifiers()) {
                    if (reading.problemCount() == before) {
                        new Figure(facts.field(), fact, said, basis, indexed).check();
                        agreed.add(said);
                    }
                }
            }
        }
        honoured.addAll(agreed);
    }

    private Basis basis(FieldBinding binding, Mapping decision, Optional<YearSpan> span) {
        if (binding.is(DecisionType.DETERMINATION)) {
            Period period = new Period();
            Optional<String> base = decision.find("constant_prices")
                    .flatMap(Shapes.YEAR::attempt)
                    .map(year -> Qualifier.REAL + " " + year);
            period.inConstantPrices = base.isPresent();
            period.constant =
                    base.map(real -> new Qualifier(Kind.PRICE_BASE, real, Reach.OWN, real, "constant_prices"));
            period.indexed = binding.mentions("inflation") && base.isEmpty();
            if (base.isEmpty()
                    && !binding.mentions("opening_rab")
                    && !binding.mentions(RulebookLabels.BROUGHT_FORWARD)) {
                span.flatMap(years -> covering(years.first() - 1)).ifPresent(last -> period.constant = last.constant);
            }
            Basis basis = new Basis(decision.find(PRICES), Optional.of(period), span);
            span.ifPresent(years -> byFirstYear.put(years.first(), basis));
            return basis;
        }
        Optional<Basis> corrected = decision.text(Correction.CORRECTS.name()).map(byId::get);
        Mapping keys = decision.find(Correction.SET.name()).orElse(decision) instanceof Mapping set ? set : decision;
        return new Basis(
                keys.find(PRICES).or(() -> corrected.flatMap(Basis::stated)).filter(prices -> !Scalar.isNull(prices)),
                corrected.flatMap(Basis::period).or(() -> span.flatMap(years -> covering(years.first()))),
                corrected.flatMap(Basis::span));
    }

    private Optional<Period> covering(int year) {
        return Optional.ofNullable(byFirstYear.floorEntry(year))
                .map(Map.Entry::getValue)
                .filter(basis ->
                        basis.span().filter(years -> years.covers(year)).isPresent())
                .flatMap(Basis::period);
    }

    /** "Real" agrees with "real 2020". */
    private static boolean agree(String one, String other) {
        return one.startsWith(other) || other.startsWith(one);
    }

    /** One figure, and one thing that is said of it. */
    private final class Figure {
        private final FieldPath field;
        private final LabelledCell fact;
        private final Qualifier said;
        private final Basis basis;
        private final boolean indexed;

        Figure(FieldPath field, LabelledCell fact, Qualifier said, Basis basis, boolean indexed) {
            this.field = field;
            this.fact = fact;
            this.said = said;
            this.basis = basis;
            this.indexed = indexed;
        }

        void check() {
            if (field.item().kind() == Shape.Kind.RATE) {
                checkRate();
            } else if (field.isMoney() && said.kind() == Kind.BASE_MONTH) {
                checkMonth();
            } else if (field.isMoney() && said.kind() == Kind.PRICE_BASE) {
                basis.stated().ifPresentOrElse(this::checkStated, this::checkUnstated);
            }
        }

        private void checkRate() {
            boolean own = said.reach() == Reach.OWN;
            boolean applies = RETURN.matcher(field.key()).matches()
                    && !field.isWithin("tax")
                    && !field.isWithin(Qualifier.REAL)
                    && (said.kind() == Kind.RATE_BASIS || (own && said.kind() == Kind.PRICE_BASE));
            if (applies && isReal() && indexed) {
                refuse(
                        "this is labelled real, but with inflation the ledger takes nominal rates",
                        "Give the nominal rate.");
            } else if (applies && isReal() && basis.period().isEmpty()) {
                refuseWithoutDetermination();
            } else if (applies && own && !indexed) {
                checkConstant();
            }
        }

        private boolean isReal() {
            return said.value().startsWith(Qualifier.REAL);
        }

        private void checkMonth() {
            if (basis.stated().filter(Mapping.class::isInstance).isPresent()
                    && terms.yearEnd()
                            .filter(end -> !end.name().equals(said.value()))
                            .isPresent()) {
                refuse(
                        "these prices are of another month than the firm's year end, at which a price base stands",
                        "Give the amounts in the prices of a year's end.");
            }
        }

        private void checkStated(Node prices) {
            boolean excepted = prices instanceof Mapping real && isExcepted(real);
            String stated = prices instanceof Mapping real && !excepted
                    ? Qualifier.REAL + " "
                            + real.find(Qualifier.REAL)
                                    .flatMap(Shapes.YEAR::attempt)
                                    .map(Object::toString)
                                    .orElse("")
                    : Qualifier.NOMINAL;
            boolean isException =
                    (excepted && said.reach() != Reach.OWN) || (said.reach() == Reach.NOTE && honoured.contains(said));
            if (!isException && !agree(atItsDate(said.value()), atItsDate(stated))) {
                refuse(
                        "this is labelled " + said.value() + ", but the decision takes it as " + stated,
                        isReal()
                                ? "Give it in the decision's prices, or mend the row for Prices. Nothing is converted."
                                : "Give it in the decision's prices, or in a determination list " + topKey()
                                        + " beside Prices except.");
            }
        }

        private boolean isExcepted(Mapping real) {
            return real.find("except").orElse(Mapping.EMPTY) instanceof Sequence keys
                    && keys.items().stream()
                            .anyMatch(key -> key instanceof Scalar name
                                    && Names.plain(name.text()).equals(topKey()));
        }

        private String topKey() {
            return field.named()
                    .map(FieldPath.Named::holder)
                    .orElseGet(() -> field.steps().get(field.isWithin(Correction.SET.name()) ? 1 : 0));
        }

        // An opening RAB in the prices of its own date is nominal.
        private String atItsDate(String base) {
            boolean opening = field.key().equals("opening_rab") && fact.year().isEmpty();
            return opening
                            && basis.span()
                                    .filter(years -> base.endsWith(" " + (years.first() - 1)))
                                    .isPresent()
                            && !said.value().equals(Qualifier.REAL)
                    ? Qualifier.NOMINAL
                    : base;
        }

        private void checkUnstated() {
            if (indexed && atItsDate(said.value()).startsWith(Qualifier.REAL)) {
                refuse(
                        "this is labelled " + said.value() + ", but the decision has inflation and no price base",
                        "Add a row for Prices, such as real 2020, or give nominal figures.");
            } else if (!indexed && isReal() && basis.period().isEmpty()) {
                refuseWithoutDetermination();
            } else if (!indexed) {
                checkConstant();
            }
        }

        private void refuseWithoutDetermination() {
            refuse(
                    "this is labelled " + said.value() + ", but nothing here shows the prices of its period",
                    "Put its determination above it in the same file, or give amounts a row for Prices.");
        }

        private void checkConstant() {
            basis.period().ifPresent(period -> {
                Qualifier first = period.constant.orElse(said);
                if (!agree(first.value(), said.value())) {
                    refuse(
                            "this is labelled " + said.value() + ", but other figures " + first.value() + ", as in "
                                    + first.source(),
                            "Give all in one price base. Nothing is converted without inflation.");
                } else {
                    period.constant =
                            Optional.of(said.value().length() > first.value().length() ? said : first);
                }
            });
        }

        private void refuse(String cause, String remedy) {
            fact.cell().refuse(reading.at(field.name()), said.cited(cause), remedy + FirmTerms.wayOut(said));
        }
    }
}
