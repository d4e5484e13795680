package io.apidae.reader.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** What the start of a stream says about its being hex text. A few stray characters do not hide it: they are errors. */
enum HexLook {
    HEX,
    BINARY,
    TOO_SHORT;

    static final List<Charset> CHARSETS =
            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    /** The digits of the smallest packet. */
    private static final int ENOUGH_DIGITS = 14;

    /** A header that is not ASCII gives away a packet, even one that is full of text. */
    private static final int HEADER_LENGTH = 6;

    private static final int DIGITS_PER_STRAY = 4;
    private static final int STEP = 64;

    /** Judges some bytes in one encoding; {@code last} says that there will be no more to go by. */
    static HexLook of(byte[] bytes, int length, Charset charset, boolean last) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer text = CharBuffer.allocate(STEP);
        Census census = new Census();
        CoderResult result;
        do {
            result = decoder.decode(input, text.clear(), false);
            for (int i = 0; i < text.position(); i++) {
                if (!census.admits(text.get(i))) {
                    return BINARY;
                }
            }
        } while (result.isOverflow());
        return result.isError() ? BINARY : census.verdict(last);
    }

    private static final class Census {
        private int characters;
        private int digits;
        private int strays;
        private char first;
        private boolean varied;

        boolean admits(char c) {
            if (characters++ == 0) {
                first = c;
            }
            varied |= c != first;
            if (HexFormat.isHexDigit(c)) {
                digits++;
            } else if (!HexStream.isSeparator(c) && c != 'x' && c != 'X') {
                strays++;
                return c >= ' ' && (c <= '~' || characters > HEADER_LENGTH || first == HexStream.BYTE_ORDER_MARK);
            }
            return true;
        }

        HexLook verdict(boolean last) {
            // Soft symbols that are all the same may be a digit by chance.
            boolean telling = varied || (last && first == '0');
            if (!last && (!telling || digits + strays < ENOUGH_DIGITS)) {
                return TOO_SHORT;
            }
            return telling && digits > 0 && digits >= DIGITS_PER_STRAY * strays ? HEX : BINARY;
        }
    }
}
