package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The bytes that hex text spells. Each run of digits holds whole bytes, so a lost digit cannot shift the rest. */
final class HexStream extends BlockStream {
    static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char NO_BREAK_SPACE = 0xA0;

    private final Reader reader;
    private final String name;
    private final char[] text = new char[1 << 13];
    private int at;
    private int end;
    private long line = 1;
    private long column;
    private char previous;
    private long runColumn;
    private long runDigits;
    private boolean prefixed;
    private int value;
    private boolean byLine;
    private @Nullable IoFailure error;

    HexStream(InputStream in, Charset charset, String name) {
        reader = new InputStreamReader(in, charset);
        this.name = name;
    }

    /** Has each read stop at the end of a line, even with no bytes to give. */
    void stopAtLineEnds() {
        byLine = true;
    }

    boolean isAtLineEnd() {
        return (previous == '\r' || previous == '\n') && error == null;
    }

    /** A byte-order mark may come anywhere, as in files that were joined. */
    static boolean isSeparator(char c) {
        return switch (c) {
            case ' ', '\t', '\r', '\n', ',', NO_BREAK_SPACE, BYTE_ORDER_MARK -> true;
            default -> false;
        };
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && error == null) {
            if (at < end) {
                if (completesByte(text[at++])) {
                    buffer[offset + count++] = (byte) value;
                } else if (byLine && isAtLineEnd()) {
                    break;
                }
            } else if (count > 0) {
                break;
            } else if (!refill() && error == null) {
                return -1;
            }
        }
        if (count == 0 && error != null) {
            throw error;
        }
        return count;
    }

    private boolean refill() throws IOException {
        at = 0;
        end = reader.read(text);
        if (end < 0) {
            endRun();
        }
        return end >= 0;
    }

    private boolean completesByte(char c) {
        char before = previous;
        previous = c;
        column += c == BYTE_ORDER_MARK ? 0 : 1;
        if (HexFormat.isHexDigit(c)) {
            if (runDigits++ == 0 && !prefixed) {
                runColumn = column;
            }
            value = value << 4 | HexFormat.fromHexDigit(c);
            return runDigits % 2 == 0;
        }
        if ((c == 'x' || c == 'X') && before == '0' && runDigits % 2 == 1 && !(prefixed && runDigits == 1)) {
            prefixed = true;
            runColumn = column - 1;
            runDigits = 0;
        } else if (!isSeparator(c)) {
            String shown = c > ' ' && c <= '~' ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", (int) c);
            fail(column, shown + " is not a hex digit");
        } else {
            endRun();
            if (c == '\r' || c == '\n') {
                line += c == '\n' && before == '\r' ? 0 : 1;
                column = 0;
            }
        }
        return false;
    }

    private void endRun() {
        if (runDigits % 2 == 1) {
            fail(runColumn, "an odd count of hex digits (" + runDigits + ") starts here; each byte takes two");
        } else if (prefixed && runDigits == 0) {
            fail(runColumn, "no hex digit follows 0x");
        }
        runDigits = 0;
        prefixed = false;
    }

    private void fail(long place, String cause) {
        error = IoFailure.of(name + ": line " + line + ", column " + place + ": " + cause);
    }
}
