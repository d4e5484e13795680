package io.apidae.runtime.stream;

/** The answer to a question about input of which only a part may have arrived. */
public enum Answer {
    YES,
    NO,
    WAIT;

    public static Answer of(boolean answer) {
        return answer ? YES : NO;
    }

    public Answer negate() {
        return this == WAIT ? WAIT : of(this == NO);
    }
}
