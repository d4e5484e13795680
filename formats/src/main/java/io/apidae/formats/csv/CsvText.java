package io.apidae.formats.csv;

import io.apidae.formats.table.ByteStore;
import java.nio.charset.StandardCharsets;

/** Writes text as a cell that no spreadsheet takes for a formula. */
final class CsvText {
    /** What can start a formula, also in full width, and the apostrophe, so that the escape can be undone. */
    private static final String RISKY = "=+-@'\uFF1D\uFF0B\uFF0D\uFF20";

    private CsvText() {}

    static void write(ByteStore out, String text) {
        byte[] bytes = (isRisky(text) ? "'" + text : text).getBytes(StandardCharsets.UTF_8);
        if (isPlain(bytes)) {
            out.put(bytes, 0, bytes.length);
        } else {
            quote(out, bytes, 0, bytes.length);
        }
    }

    static void quote(ByteStore out, byte[] bytes, int from, int to) {
        out.put('"');
        int start = from;
        for (int i = from; i < to; i++) {
            if (bytes[i] == '"') {
                out.put(bytes, start, i + 1 - start);
                start = i;
            }
        }
        out.put(bytes, start, to - start);
        out.put('"');
    }

    /** Some spreadsheets drop blanks and unprintable characters before they look for a formula. */
    private static boolean isRisky(String text) {
        if (text.isEmpty()) {
            return false;
        }
        int first = text.codePointAt(0);
        return RISKY.indexOf(first) >= 0
                || Character.isSpaceChar(first)
                || Character.isISOControl(first)
                || Character.getType(first) == Character.FORMAT;
    }

    /** Empty text is quoted, which tells it from an absent value. */
    private static boolean isPlain(byte[] bytes) {
        for (byte c : bytes) {
            if (c < 0 || !(Character.isLetterOrDigit(c) || "_.[]".indexOf(c) >= 0)) {
                return false;
            }
        }
        return bytes.length > 0;
    }
}
