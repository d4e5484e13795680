package io.apidae.reader;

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
                "io.apidae.reader..",
                "io.apidae.runtime..",
                "org.jspecify..",
                "org.apache.commons.compress..",
                "org.tukaani.xz..");
    }
}
