package io.apidae.formats;

import io.apidae.testing.Layers;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final Layers LAYERS = new Layers();

    @Test
    void packagesUseWhatTheirDocsStateAndFormNoCycle() {
        LAYERS.assertArrowsAreStated();
    }

    @Test
    void usesNoPeerAndNoOtherLibrary() {
        LAYERS.assertUsesOnly(
                "io.apidae.formats..",
                "io.apidae.reader..",
                "io.apidae.runtime..",
                "org.jspecify..",
                "com.fasterxml.jackson.core..",
                "com.github.luben.zstd..",
                "org.apache.commons.compress..",
                "org.apache.parquet..");
        LAYERS.assertConfined("org.apache.parquet..", "..formats.parquet");
        LAYERS.assertUsesOnlyExportsOf("io.apidae.formats", "runtime", "reader");
    }
}
