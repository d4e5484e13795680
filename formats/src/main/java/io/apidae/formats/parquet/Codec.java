package io.apidae.formats.parquet;

import com.github.luben.zstd.Zstd;
import io.apidae.formats.batch.OutputBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.CompressionCodec;

/** Compresses pages with Zstandard or, where its native library cannot be loaded, with the JDK's gzip. */
final class Codec {
    static final CompressionCodec USED = hasZstandard() ? CompressionCodec.ZSTD : CompressionCodec.GZIP;

    private Codec() {}

    /** Puts a page in a buffer, in place of what that held. */
    static void compress(OutputBuffer page, OutputBuffer out) throws IOException {
        out.size = 0;
        if (USED == CompressionCodec.ZSTD) {
            out.reserve((int) Zstd.compressBound(page.size));
            out.size = (int) Zstd.compressByteArray(out.bytes, 0, out.bytes.length, page.bytes, 0, page.size, 1);
            return;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(page.bytes, 0, page.size);
        }
        out.put(packed.toByteArray());
    }

    private static boolean hasZstandard() {
        try {
            return Zstd.compressBound(1) > 0;
        } catch (LinkageError e) {
            return false;
        }
    }
}
