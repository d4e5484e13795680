package io.apidae.spark;

import io.apidae.testing.Layers;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final Layers LAYERS = new Layers();

    @Test
    void packagesUseWhatTheirDocsStateAndFormNoCycle() {
        LAYERS.assertArrowsAreStated();
    }

    @Test
    void usesOnlyWhatSparkBrings() {
        LAYERS.assertUsesOnly(
                "io.apidae..",
                "org.jspecify..",
                "org.apache.spark..",
                "org.apache.hadoop..",
                "org.slf4j..",
                "com.fasterxml.jackson..",
                "scala..");
    }

    @Test
    void usesOnlyWhatIsExportedToIt() {
        LAYERS.assertUsesOnlyExportsOf("io.apidae.spark", "runtime", "schema", "generator", "reader");
    }
}
