package io.apidae.maven;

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
                "io.apidae..",
                "org.jspecify..",
                "org.apache.maven..",
                "org.codehaus.plexus..",
                "org.sonatype.plexus..",
                "org.eclipse.aether..");
    }
}
