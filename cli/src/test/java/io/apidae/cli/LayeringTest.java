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
        LAYERS.assertUsesOnly("io.apidae..", "org.jspecify..", "picocli..", "com.fasterxml.jackson.core..");
    }

    @Test
    void librariesStayInTheirOwnPackages() {
        LAYERS.assertConfined("picocli..", "..cli.command");
    }

    @Test
    void usesOnlyWhatIsExportedToIt() {
        LAYERS.assertUsesOnlyExportsOf("io.apidae.cli", "runtime", "schema", "generator", "reader", "formats");
    }
}
