package org.regledger.quantity;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Money in the firm's unit, or any other plain number such as a life in years. */
public record Amount(BigDecimal decimal) implements Quantity {
    public static final int MAX_DIGITS = 40;
    /** Amounts stay below 10 to this power. */
    public static final int MAX_EXPONENT = 18;

    public static final int MAX_DECIMAL_PLACES = 60;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");

    public static Amount parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        if (plain.length() > MAX_DIGITS + MAX_DECIMAL_PLACES) {
            throw tooPrecise(text);
        }
        if (!isDigitsAndPoint(plain) && !NUMBER.matcher(plain).matches()) {
            throw new Unreadable(
                    Unreadable.quote(text) + " is not a number",
                    "Write digits with a decimal point and no separators or units, such as 1200.5.");
        }
        if (hasLeadingZero(plain)) {
            throw new Unreadable(
                    Unreadable.quote(text) + " starts with a zero, as if a comma had split a number",
                    "Write numbers without thousands separators or leading zeros, such as 1050.");
        }
        BigDecimal decimal = new BigDecimal(plain);
        if (decimal.precision() - decimal.scale() > MAX_EXPONENT) {
            throw new Unreadable(
                    Unreadable.quote(text) + " is past the limit of 1e" + MAX_EXPONENT,
                    "Check the number, or keep this firm in a larger unit.");
        }
        if (decimal.precision() > MAX_DIGITS || decimal.scale() > MAX_DECIMAL_PLACES) {
            throw tooPrecise(text);
        }
        return new Amount(decimal);
    }

    /** As nearly every stored number is, which spares a replay the pattern. */
    private static boolean isDigitsAndPoint(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() > (point < 0 ? 0 : 1);
    }

    private static boolean hasLeadingZero(String number) {
        int first = number.charAt(0) == '+' || number.charAt(0) == '-' ? 1 : 0;
        return number.charAt(first) == '0'
                && first + 1 < number.length()
                && Character.isDigit(number.charAt(first + 1));
    }

    private static Unreadable tooPrecise(String text) {
        return new Unreadable(
                Unreadable.quote(text) + " has too many digits",
                "Round it to at most " + MAX_DIGITS + " digits and " + MAX_DECIMAL_PLACES + " decimal places.");
    }

    @Override
    public String toString() {
        return decimal.scale() < 0 ? decimal.toString() : decimal.toPlainString();
    }
}
