/** Reads and checks descriptors for Apidae's own generator and command line. Internal: it may change in any release. */
@SuppressWarnings("module")
module io.apidae.schema {
    requires static transitive org.jspecify;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires jakarta.xml.bind;
    requires static org.apache.commons.compress;
    requires static org.dhatim.fastexcel.reader;
    requires org.yaml.snakeyaml;

    opens io.apidae.schema.xtce.xml;

    exports io.apidae.schema to
            io.apidae.generator,
            io.apidae.probe,
            io.apidae.cli,
            io.apidae.spark;
    exports io.apidae.schema.csv to
            io.apidae.cli;
    exports io.apidae.schema.layout to
            io.apidae.generator,
            io.apidae.probe,
            io.apidae.cli;
    exports io.apidae.schema.model to
            io.apidae.generator,
            io.apidae.probe,
            io.apidae.cli;
    exports io.apidae.schema.source to
            io.apidae.generator,
            io.apidae.probe,
            io.apidae.cli,
            io.apidae.spark;
    exports io.apidae.schema.reference to
            io.apidae.generator,
            io.apidae.cli;
    exports io.apidae.schema.diff to
            io.apidae.cli;
    exports io.apidae.schema.export to
            io.apidae.cli;
    exports io.apidae.schema.writer to
            io.apidae.cli;
    exports io.apidae.schema.table to
            io.apidae.probe,
            io.apidae.cli;
}
