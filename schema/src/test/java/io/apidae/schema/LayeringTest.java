package io.apidae.schema;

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
                "io.apidae.schema..",
                "org.jspecify..",
                "org.yaml..",
                "de.siegmar..",
                "jakarta.xml..",
                "org.dhatim..",
                "org.apache.commons.compress..");
    }

    @Test
    void librariesStayInTheirOwnPackages() {
        LAYERS.assertConfined("org.yaml..", "..schema.yaml", "..schema.writer");
        LAYERS.assertConfined("jakarta.xml..", "..xtce.xml");
        LAYERS.assertConfined("org.dhatim..", "..schema.table");
    }
}
