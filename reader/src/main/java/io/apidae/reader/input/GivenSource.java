package io.apidae.reader.input;

import io.apidae.reader.message.Listener;
import java.io.FilterInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A program's own stream. It is not closed. */
public final class GivenSource extends StreamSource {
    private @Nullable InputStream stream;

    private GivenSource(InputStream stream, Listener listener) {
        super(listener);
        this.stream = stream;
    }

    /** Opens it; one that is live is read on a thread of its own, which shows when it pauses. */
    public static Source open(InputStream stream, boolean live, Listener listener) {
        Source source = new GivenSource(
                new FilterInputStream(stream) {
                    @Override
                    public void close() {}
                },
                listener);
        return live ? LiveSource.ofStream(source, listener) : source;
    }

    @Override
    @Nullable
    Part next() {
        InputStream only = stream;
        stream = null;
        return only == null ? null : new Part("the stream", only);
    }
}
