package org.regledger.app.web.change;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.render.Display;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.difference.Move;
import org.regledger.table.Cell;
import org.regledger.table.Column;

/** Rounds the moves of one report, to the same places throughout. */
final class MoveFigures {
    private final Map<Column.Type, Display> displays = new EnumMap<>(Column.Type.class);

    MoveFigures(List<Move> moves) {
        moves.stream()
                .collect(Collectors.groupingBy(move -> move.address().column().type()))
                .forEach((type, alike) -> displays.put(
                        type,
                        Display.of(
                                alike.get(0).address().column(),
                                alike.stream()
                                        .flatMap(move -> Stream.of(move.before(), move.after()))
                                        .map(MoveFigures::cell))));
    }

    ShownCell side(Move move, Optional<BigDecimal> value, MovedFigures.End side) {
        return ShownCell.figure(
                text(move, value), value.isPresent() ? side.explanation().apply(move.address()) : "");
    }

    /** A rise has a plus sign, so that the direction can be read without the two sides. */
    ShownCell change(Move move, BigDecimal amount) {
        String text = text(move, Optional.of(amount));
        return ShownCell.figure(amount.signum() > 0 && !isZero(text) ? "+" + text : text, "");
    }

    Optional<ShownCell> share(Move move, String cause) {
        return move.shares().stream()
                .filter(share -> share.title().equals(cause))
                .map(Move.Share::amount)
                .reduce(BigDecimal::add)
                .map(amount -> change(move, amount));
    }

    /** Whether it is large enough to be seen once it is rounded. */
    boolean shows(Move move) {
        return !isZero(text(move, Optional.of(move.change())));
    }

    private static boolean isZero(String text) {
        return text.matches("[0.%]+");
    }

    private String text(Move move, Optional<BigDecimal> value) {
        Column figure = move.address().column();
        return Objects.requireNonNull(displays.get(figure.type())).of(figure, cell(value));
    }

    private static Cell cell(Optional<BigDecimal> value) {
        return value.map(number -> Cell.of(number.doubleValue())).orElse(Cell.EMPTY);
    }
}
