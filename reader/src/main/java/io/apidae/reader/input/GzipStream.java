package io.apidae.reader.input;

import io.apidae.reader.message.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * The members of a gzip stream (RFC 1952), up to the first fault, which is reported and ends the stream. The JDK's own
 * reader stops in silence at a damaged later member, and at one that a pipe has not delivered yet.
 */
final class GzipStream extends BlockStream {
    static final String MAGIC = "\037\213\010";

    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int RESERVED = 0xE0;
    private static final int TIME_AND_SYSTEM_SIZE = 6;

    private final InputStream in;
    private final Consumer<String> faults;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private final byte[] input = new byte[1 << 16];
    private int at;
    private int end;
    private long total;
    private boolean inMember;
    private boolean wholeMember;
    private boolean truncated;
    private boolean ended;

    GzipStream(InputStream in, Consumer<String> faults) {
        this.in = in;
        this.faults = faults;
    }

    boolean hasWholeMember() {
        return wholeMember;
    }

    boolean isTruncated() {
        return truncated;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            while (!ended) {
                if (!inMember) {
                    readHeader();
                } else if (inflater.finished()) {
                    readTrailer();
                } else {
                    int count = inflate(buffer, offset, length);
                    if (count > 0 || length == 0) {
                        return count;
                    }
                }
            }
        } catch (EOFException e) {
            truncated = true;
            fail("is truncated");
        } catch (ZipException e) {
            fail("is corrupt (" + e.getMessage() + ")");
        }
        return -1;
    }

    @Override
    public void close() {
        ended = true;
        inflater.end();
    }

    private int inflate(byte[] buffer, int offset, int length) throws IOException {
        long before = inflater.getBytesWritten();
        inflater.setInput(input, at, end - at);
        try {
            inflater.inflate(buffer, offset, length);
        } catch (DataFormatException e) {
            if (inflater.getBytesWritten() == before) { // Otherwise the good bytes go first, and it fails again.
                throw new ZipException(e.getMessage());
            }
        }
        at = end - inflater.getRemaining();
        int count = (int) (inflater.getBytesWritten() - before);
        crc.update(buffer, offset, count);
        total += count;
        if (count == 0 && !inflater.finished() && !hasInput()) {
            throw new EOFException();
        }
        return count;
    }

    private void readHeader() throws IOException {
        while (hasInput() && input[at] == 0) { // Tapes and disk images pad with zeros.
            at++;
        }
        if (!hasInput()) {
            close();
            return;
        }
        for (int i = 0; i < MAGIC.length(); i++) {
            require(number(1) == MAGIC.charAt(i), "other data follows a member");
        }
        int flags = number(1);
        require((flags & RESERVED) == 0, "unknown flags");
        pass(TIME_AND_SYSTEM_SIZE);
        pass((flags & EXTRA) == 0 ? 0 : number(2));
        for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        pass((flags & HEADER_CRC) == 0 ? 0 : 2);
        inflater.reset();
        crc.reset();
        inMember = true;
    }

    private void readTrailer() throws IOException {
        require(number(4) == (int) crc.getValue(), "wrong CRC");
        require(number(4) == (int) inflater.getBytesWritten(), "wrong length");
        inMember = false;
        wholeMember = true;
    }

    private void fail(String how) {
        close();
        faults.accept("the gzip data " + how + "; keeping the " + Words.count(total, "byte") + " that it gave"
                + (inMember && !truncated ? ", some of which may be wrong" : ""));
    }

    private void pass(int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) {
            number(1);
        }
    }

    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!hasInput()) {
                throw new EOFException();
            }
            value |= (input[at++] & 0xFF) << (8 * i);
        }
        return value;
    }

    private boolean hasInput() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(in.read(input, 0, input.length), 0);
        }
        return at < end;
    }

    private static void require(boolean condition, String otherwise) throws ZipException {
        if (!condition) {
            throw new ZipException(otherwise);
        }
    }
}
