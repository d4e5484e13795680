package io.apidae.reader.input;

import io.apidae.reader.message.IoFailure;
import java.io.IOException;
import java.io.InputStream;

/** A stream as it is, from any place in its file. Closing this closes it. */
public record PlainSource(InputStream stream) implements Source {
    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            return stream.read(buffer, offset, length);
        } catch (IOException e) {
            throw IoFailure.cannot("read it", e);
        }
    }

    @Override
    public void close() {
        StreamSource.release(stream);
    }
}
