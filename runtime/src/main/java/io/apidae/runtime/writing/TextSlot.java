package io.apidae.runtime.writing;

import io.apidae.runtime.FieldSource;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.support.Texts;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Objects;

/** The bytes of a text, and how its field delimits them. */
public final class TextSlot extends BytesSlot {
    /** In place of a terminator. */
    public static final long NO_TERMINATOR = -1;

    private final Charset charset;
    private final int unit;
    private final long terminator;
    private final int prefixBytes;
    private final boolean littleEndian;
    private @Nullable CharsetEncoder encoder;
    private CharBuffer characters = CharBuffer.allocate(0);
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    /**
     * Makes an empty text.
     *
     * @param unit the bytes in the narrowest character
     * @param littleEndian the order of the length prefix
     */
    public TextSlot(String name, String charset, int unit, long terminator, int prefixBytes, boolean littleEndian) {
        super(name);
        this.charset = Charset.forName(charset);
        this.unit = unit;
        this.terminator = terminator;
        this.prefixBytes = prefixBytes;
        this.littleEndian = littleEndian;
    }

    /** Encodes a text. */
    public void set(CharSequence text) {
        if (encoder == null) {
            encoder = charset.newEncoder();
        }
        if (characters.capacity() <= text.length()) {
            characters = CharBuffer.allocate(2 * text.length() + 8);
            encoded = ByteBuffer.allocate(characters.capacity() * (int) Math.ceil(encoder.maxBytesPerChar()));
        }
        characters.clear();
        for (int i = 0; i < text.length(); i++) {
            characters.put(text.charAt(i));
        }
        if (!encoder.reset().encode(characters.flip(), encoded.clear(), true).isUnderflow()) {
            throw new IllegalArgumentException(
                    "'" + name + "' has a character at " + characters.position() + " that " + charset + " lacks");
        }
        encoder.flush(encoded);
        set(encoded.array(), 0, encoded.position());
    }

    /** Copies the bytes of a text, and refuses those that would be read back as another. */
    @Override
    public void set(byte[] source, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, source.length);
        if (prefixBytes > 0) {
            if (count > Fit.mask(8 * prefixBytes)) {
                throw refusal("has " + count + " bytes, more than its length prefix can count");
            }
        } else if (count % unit != 0) {
            throw refusal("has " + count + " bytes, which are not whole characters of " + charset);
        } else if (terminator != NO_TERMINATOR) {
            if (Texts.scan(source, offset, 0, 8 * count, terminator, unit) <= 8 * count) {
                throw refusal("holds its own terminator");
            }
        } else if (count > 0 && Bits.unsigned(source, offset + count - unit, 0, 8 * unit) == 0) {
            throw refusal("ends in a zero, which would be read as padding");
        }
        super.set(source, offset, count);
    }

    /** Asks a source for the text of a field of so many bits, or of {@link FieldSource#OPEN} size. */
    public void take(FieldSource source, int bits) {
        take(source.text(name, bits == FieldSource.OPEN ? bits : Math.max(0, (bits + 7) / 8 - prefixBytes), charset));
    }

    @Override
    public int size() {
        return prefixBytes + length + (isTerminated() ? unit : 0);
    }

    /** Writes the text, padded with zeros. One that fills its field has no terminator, and in one whose bits are no whole bytes the first byte is short. */
    @Override
    public void layDown(Draft out, long bits) {
        int wanted = out.checked(name, bits);
        long end = (long) out.position() + wanted;
        int room = (wanted + 7) / 8;
        int lacking = -wanted & 7;
        if (prefixBytes + length > room || (length > 0 && (bytes[0] & 0xFF) >>> (8 - lacking) != 0)) {
            out.disagree(name, prefixBytes + length, wanted / 8, "bytes");
            out.skip(name, 8L * size());
            return;
        }
        if (prefixBytes > 0) {
            out.put(littleEndian ? Fit.swapped(length, 8 * prefixBytes) : length, 8 * prefixBytes);
        }
        for (int i = 0; i < length; i++) {
            out.put(bytes[i], i == 0 ? 8 - lacking : 8);
        }
        // Text that is off its bytes is padded with its terminator, as AX.25 pads a callsign.
        for (int at = length; isTerminated() && at + unit <= room && (at == length || lacking > 0); at += unit) {
            out.put(terminator, at == 0 ? 8 * unit - lacking : 8 * unit);
        }
        out.moveTo(end);
    }

    private boolean isTerminated() {
        return prefixBytes == 0 && terminator != NO_TERMINATOR;
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException("'" + name + "' " + reason);
    }
}
