package io.apidae.reader.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The kinds of compressed file other than gzip, which has a reader of its own. */
enum Archive {
    ZIP("zip", "PK\003\004"),
    BZIP2("bzip2", "BZh?1AY&SY"),
    XZ("xz", "\3757zXZ\000");

    /** The most memory that an xz file may ask for, in KiB. Its highest preset takes 65 MiB. */
    private static final int XZ_MEMORY = 256 << 10;

    final String label;

    /** Its first bytes; a question mark stands for any. */
    final String magic;

    Archive(String label, String magic) {
        this.label = label;
        this.magic = magic;
    }

    /** Returns the files in a stream of this kind. At a fault it tells why, and what came before is kept. */
    Members open(InputStream packed, Consumer<String> damage) {
        return new Members(this, new BufferedInputStream(packed), damage);
    }

    /** Reads the present member. There is one, but for a zip file. */
    static final class Members extends BlockStream {
        private final Archive kind;
        private final InputStream packed;
        private final Consumer<String> damage;
        private @Nullable InputStream content;
        private @Nullable ZipArchiveInputStream zip;
        private boolean failed;

        private Members(Archive kind, InputStream packed, Consumer<String> damage) {
            this.kind = kind;
            this.packed = packed;
            this.damage = damage;
        }

        /** Moves to the next member and returns its name, which may be empty, or else null. */
        @Nullable
        String next() {
            try {
                if (failed || (content != null && zip == null)) {
                    return null;
                }
                return switch (kind) {
                    case ZIP -> nextEntry();
                    case BZIP2 -> only(new BZip2CompressorInputStream(packed, true));
                    case XZ -> only(new XZInputStream(packed, XZ_MEMORY));
                };
            } catch (IOException e) {
                fail(e);
                return null;
            }
        }

        private String only(InputStream member) {
            content = member;
            return "";
        }

        /** Folders, and what macOS adds, hold no data. */
        private @Nullable String nextEntry() throws IOException {
            ZipArchiveInputStream entries = zip == null ? new ZipArchiveInputStream(packed, "UTF-8", true, true) : zip;
            zip = entries;
            content = entries;
            ZipArchiveEntry entry = entries.getNextEntry();
            while (entry != null
                    && (entry.isDirectory() || entry.getName().matches("(?s)__MACOSX/.*|(.*/)?\\.DS_Store"))) {
                entry = entries.getNextEntry();
            }
            return entry == null ? null : entry.getName();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                return failed || content == null ? -1 : content.read(buffer, offset, length);
            } catch (IOException e) {
                fail(e);
                return -1;
            }
        }

        private void fail(IOException cause) {
            failed = true;
            damage.accept("the " + kind.label + " data cannot be read to its end: "
                    + (cause.getMessage() == null ? "it is cut short" : cause.getMessage()));
        }
    }
}
