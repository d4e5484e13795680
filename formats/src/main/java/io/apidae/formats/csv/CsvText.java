package io.apidae.formats.csv;

import io.apidae.formats.batch.OutputBuffer;
import java.nio.charset.StandardCharsets;

/** Writes text as a cell that no spreadsheet takes for a formula. */
final class CsvText {
    /** What can start a formula, also in full width, and the apostrophe, so that the escape can be undone. */
    private static final String RISKY = "=+-@'\uFF1D\uFF0B\uFF0D\uFF20";

    private CsvText() {}

    static void write(OutputBuffer out, String text) {
        byte[] bytes = (isRisky(text) ? "'" + text : text).getBytes(StandardCharsets.UTF_8);
        out.put(bytes);
        if (!isPlain(bytes)) {
            quoteFrom(out.size - bytes.length, out);
        }
    }

    /** Puts quotes around the end of the buffer, and doubles those within. */
    static void quoteFrom(int start, OutputBuffer out) {
        int quotes = 0;
        for (int i = start; i < out.size; i++) {
            quotes += out.bytes[i] == '"' ? 1 : 0;
        }
        out.reserve(quotes + 2);
        byte[] bytes = out.bytes;
        int from = out.size;
        out.size += quotes + 2;
        bytes[out.size - 1] = '"';
        for (int to = out.size - 1; to > from + 1; ) {
            bytes[--to] = bytes[--from];
            if (bytes[from] == '"') {
                bytes[--to] = '"';
            }
        }
        System.arraycopy(bytes, start, bytes, start + 1, from - start);
        bytes[start] = '"';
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
