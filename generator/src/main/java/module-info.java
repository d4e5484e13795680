/** Writes and compiles Java for Apidae's own plugin and command line. Internal: it may change in any release. */
@SuppressWarnings({"module", "requires-automatic", "exports"})
module io.apidae.generator {
    requires static org.jspecify;
    requires com.palantir.javapoet;
    requires io.apidae.runtime;
    requires io.apidae.schema;
    requires java.compiler;

    exports io.apidae.generator to
            io.apidae.cli;
    exports io.apidae.generator.cache to
            io.apidae.cli,
            io.apidae.spark;
    exports io.apidae.generator.compile to
            io.apidae.spark;
    exports io.apidae.generator.project to
            io.apidae.cli,
            io.apidae.spark;
}
