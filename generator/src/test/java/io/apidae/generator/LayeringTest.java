package io.apidae.generator;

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
                "io.apidae.generator..",
                "io.apidae.runtime..",
                "io.apidae.schema..",
                "org.jspecify..",
                "com.palantir.javapoet..");
    }
}
