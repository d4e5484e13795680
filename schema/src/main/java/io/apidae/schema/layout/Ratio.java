package io.apidae.schema.layout;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** A rational number in its lowest terms, with a positive denominator. */
public record Ratio(BigInteger numerator, BigInteger denominator) {
    public static final Ratio ZERO = of(BigInteger.ZERO);
    public static final Ratio ONE = of(BigInteger.ONE);

    /** A decimal of so many digits survives the trip through a double. */
    private static final int SURE_DIGITS = 15;

    public Ratio {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    public static Ratio of(BigInteger whole) {
        return new Ratio(whole, BigInteger.ONE);
    }

    /**
     * Returns the number that a finite literal stands for: 1/60 for 0.016666666666666666, 2^-56 for its 17 digits, and
     * otherwise the decimal as written, such as 0.003, which no double holds.
     */
    public static Ratio meantBy(double literal) {
        double inverse = Math.abs(1 / literal);
        if (inverse >= 2 && inverse < 1e13 && Math.abs(inverse - Math.rint(inverse)) <= 2 * Math.ulp(inverse)) {
            return new Ratio(BigInteger.ONE, BigInteger.valueOf(Math.round(1 / literal)));
        }
        BigDecimal binary = new BigDecimal(literal);
        int spareBits = Long.numberOfTrailingZeros(Double.doubleToLongBits(literal));
        for (int digits = SURE_DIGITS; spareBits < (digits == SURE_DIGITS ? 52 : 20); digits++) {
            BigDecimal decimal = binary.round(new MathContext(digits));
            if (Double.parseDouble(decimal.toString()) == literal) {
                return of(decimal);
            }
        }
        return of(binary);
    }

    public static Ratio of(BigDecimal decimal) {
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
        return new Ratio(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    public Ratio plus(Ratio other) {
        return new Ratio(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Ratio times(Ratio other) {
        return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Ratio negated() {
        return new Ratio(numerator.negate(), denominator);
    }

    /** Returns a power of this, which must not be zero if the exponent is negative. */
    public Ratio pow(int exponent) {
        return exponent < 0
                ? new Ratio(denominator.pow(-exponent), numerator.pow(-exponent))
                : new Ratio(numerator.pow(exponent), denominator.pow(exponent));
    }

    public boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Returns the bits that it takes to write. */
    public int bitLength() {
        return numerator.bitLength() + denominator.bitLength();
    }

    @Override
    public String toString() {
        return isWhole() ? numerator.toString() : numerator + "/" + denominator;
    }
}
