package io.apidae.schema.layout;

import java.util.Locale;

/** The functions of numbers that expressions can call. */
public enum Builtin {
    ABS(1),
    MIN(2),
    MAX(2),
    /** Drops the fraction, giving an integer. */
    INT(1),
    /** Gives the nearest real. */
    FLOAT(1),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    SQRT(1),
    POW(2),
    EXP(1),
    LN(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    /** Callendar-Van Dusen inverted: of R, R0, alpha, delta and beta. */
    CVD(5),
    /** A thermistor's beta equation: of R, R25 and beta. */
    NTC(3),
    /** The number whose decimal digits are the argument's hexadecimal ones. */
    BCD(1);

    private final int arity;

    Builtin(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
