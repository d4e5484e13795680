package io.apidae.cli;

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
                "picocli..",
                "com.fasterxml.jackson.core..",
                "org.apache.parquet..",
                "org.apache.commons.compress..",
                "org.tukaani.xz..");
    }

    @Test
    void librariesStayInTheirOwnPackages() {
        LAYERS.assertConfined("picocli..", "..cli.command");
        LAYERS.assertConfined("org.apache.parquet..", "..table.parquet");
        LAYERS.assertConfined("io.apidae.generator..", "..cli.mission");
    }
}
