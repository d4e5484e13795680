package io.apidae.reader.input;

import io.apidae.reader.message.Listener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises compression and hex text by a stream's first bytes, and waits for no more of them than it needs. */
final class Wrappings {
    private static final int WINDOW_SIZE = 1 << 16;

    /** Bytes that only begin like gzip fail to inflate well before they give this many. */
    private static final int PROOF_OF_GZIP = 256;

    private static final List<String> XML_STARTS = List.of(
            "<?xml", "<Earth_", "<!--", "\357\273\277<", "\377\376<\000", "\376\377\000<", "\n<?xml", "\r\n<?xml");
    private static final int ROOT_WITHIN_BYTES = 4096;

    private final InputStream in;
    private final byte[] window = new byte[WINDOW_SIZE];
    private int length;
    private boolean ended;

    private Wrappings(InputStream in) {
        this.in = in;
    }

    /** The files that one stream holds, each freed of its wrappings. */
    @FunctionalInterface
    interface Contents {
        /** Returns the next that holds data, or null after the last. */
        StreamSource.@Nullable Part next() throws IOException;
    }

    /** Opens a stream that may be zip, bzip2 or xz, of files that may be gzip, hex text or both. It notes what it found. */
    static Contents open(InputStream stream, String name, Listener listener, Consumer<String> damage, Inventory found)
            throws IOException {
        Wrappings start = new Wrappings(stream);
        for (Archive archive : Archive.values()) {
            if (start.hasMagic(archive.magic)) {
                listener.say(name + " is " + archive.label);
                found.wrappings.add(archive.label);
                Archive.Members members = archive.open(start.whole(), fault -> damage.accept(name + ": " + fault));
                return () -> {
                    for (String member = members.next(); member != null; member = members.next()) {
                        StreamSource.Part part = remove(
                                new Wrappings(members),
                                member.isEmpty() ? name : name + ": " + member,
                                listener,
                                damage,
                                found);
                        if (part != null) {
                            return part;
                        }
                    }
                    return null;
                };
            }
        }
        Deque<StreamSource.Part> only = new ArrayDeque<>(
                Stream.ofNullable(remove(start, name, listener, damage, found)).toList());
        return only::poll;
    }

    /** Returns null for a product's header, which holds no data. */
    private static StreamSource.@Nullable Part remove(
            Wrappings first, String name, Listener listener, Consumer<String> damage, Inventory found)
            throws IOException {
        Wrappings start = first;
        if (start.hasMagic(GzipStream.MAGIC)) {
            if (start.inflates()) {
                listener.say(name + " is gzip");
                found.wrappings.add("gzip");
                start = new Wrappings(new GzipStream(start.whole(), fault -> damage.accept(name + ": " + fault)));
            } else {
                listener.say(name + " begins like gzip, but is truncated, corrupt or not gzip; reading it as it is");
            }
        }
        if (start.isProductHeader()) {
            listener.say(name + " is the header of a product");
            found.headers.add(ProductHeader.read(start.whole(), name, fault -> listener.say("warning: " + fault)));
            return null;
        }
        Charset charset = start.hexCharset();
        if (charset == null) {
            return new StreamSource.Part(name, start.whole());
        }
        listener.say(name + " is hex text");
        found.wrappings.add("hex");
        return new StreamSource.Part(name, new HexStream(start.whole(), charset, name));
    }

    /** Tells whether a stream begins as a product's header does. */
    static boolean isProductHeader(InputStream stream) throws IOException {
        return new Wrappings(stream).isProductHeader();
    }

    private boolean isProductHeader() throws IOException {
        boolean isXml = false;
        for (String start : XML_STARTS) {
            isXml = isXml || hasMagic(start);
        }
        boolean more = isXml;
        while (more && length < ROOT_WITHIN_BYTES) {
            more = extend();
        }
        return isXml && ProductHeader.begins(window, Math.min(length, ROOT_WITHIN_BYTES));
    }

    private boolean hasMagic(String magic) throws IOException {
        for (int i = 0; i < magic.length(); i++) {
            if ((i == length && !extend()) || ((window[i] & 0xFF) != magic.charAt(i) && magic.charAt(i) != '?')) {
                return false;
            }
        }
        return true;
    }

    private boolean inflates() throws IOException {
        while (true) {
            try (GzipStream trial = new GzipStream(new ByteArrayInputStream(window, 0, length), fault -> {})) {
                int inflated = trial.readNBytes(PROOF_OF_GZIP).length;
                if (inflated == PROOF_OF_GZIP || trial.hasWholeMember()) {
                    return true;
                }
                if (!trial.isTruncated() || inflated > 0) {
                    return trial.isTruncated();
                }
            }
            if (!extend()) {
                return !ended;
            }
        }
    }

    private @Nullable Charset hexCharset() throws IOException {
        boolean last = false;
        while (true) {
            boolean possible = false;
            for (Charset charset : HexLook.CHARSETS) {
                HexLook look = HexLook.of(window, length, charset, last);
                if (look == HexLook.HEX) {
                    return charset;
                }
                possible |= look == HexLook.TOO_SHORT;
            }
            if (!possible || last) {
                return null;
            }
            last = !extend();
        }
    }

    private boolean extend() throws IOException {
        if (ended || length == WINDOW_SIZE) {
            return false;
        }
        int read = in.read(window, length, WINDOW_SIZE - length);
        ended = read < 0;
        length += Math.max(read, 0);
        return !ended;
    }

    /** Returns the stream from its first byte. No read waits for more while it has bytes to give. */
    private InputStream whole() {
        InputStream seen = new ByteArrayInputStream(window, 0, length);
        return ended ? seen : new SequenceInputStream(seen, in);
    }
}
