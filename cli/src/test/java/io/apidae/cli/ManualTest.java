package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.apidae.cli.ManualPage.Block;
import io.apidae.generator.JavaGenerator;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** Tries every example in the README and the docs. CONTRIBUTING.md lists the comments that give a block its context. */
class ManualTest {
    private static final Path CONTEXTS = Path.of("src/test/resources/manual");
    private static final Pattern HOLE = Pattern.compile("(?m)^( *)BLOCK$");
    private static final Pattern NAMED_FIELD = Pattern.compile("\\s*- \\{name: \\w+,");

    @TempDir
    Path folder;

    private Path descriptor = CONTEXTS.resolve("demo.yaml");

    @ParameterizedTest
    @MethodSource("io.apidae.cli.ManualPage#all")
    void everyLinkLeadsToAFileAndItsHeading(ManualPage page) throws IOException {
        for (String link : page.links()) {
            URI uri = URI.create(link);
            if (!uri.isAbsolute()) {
                Path target =
                        uri.getPath().isEmpty() ? page.file() : page.file().resolveSibling(uri.getPath());
                assertThat(target).as("%s in %s", link, page).exists();
                if (uri.getFragment() != null) {
                    assertThat(ManualPage.read(target).anchors())
                            .as("%s in %s", link, page)
                            .contains(uri.getFragment());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.apidae.cli.ManualPage#all")
    void everyExampleWorks(ManualPage page) throws Exception {
        ManualShell shell = new ManualShell(folder);
        for (Block block : page.blocks()) {
            try {
                attempt(block, shell);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(block.place() + ": " + e.getMessage(), e);
            }
        }
    }

    private void attempt(Block block, ManualShell shell) throws Exception {
        switch (block.verb()) {
            case "skip" ->
                assertThat(block.argument()).as("the reason for skipping").isNotBlank();
            case "save" -> {
                Path file = Files.writeString(shell.file(block.argument()), block.text());
                descriptor = block.language().equals("yaml") ? file : descriptor;
            }
            case "edit" -> edit(shell.file(block.argument()), block.text());
            case "output" ->
                assertThat(shell.said().lines())
                        .containsAll(block.text().lines().toList());
            case "", "exits", "within", "each-within" -> attemptByLanguage(block, shell);
            default -> fail("unknown marker '" + block.verb() + "'");
        }
    }

    private void attemptByLanguage(Block block, ManualShell shell) throws Exception {
        switch (block.language()) {
            case "sh" -> {
                for (String line : block.text().replace("\\\n", " ").lines().toList()) {
                    shell.run(line, block.verb().equals("exits") ? Integer.parseInt(block.argument()) : 0);
                }
            }
            case "yaml" -> checkYaml(block, shell);
            case "java" -> compile(within(block, "statements.java.txt", block.text()));
            case "csv" -> {
                Cli cli = Cli.run("convert", Files.writeString(folder.resolve("Table.csv"), block.text()));
                assertThat(cli.status()).as(cli.err()).isZero();
            }
            case "json" ->
                block.text().lines().forEach(line -> assertThat(Cli.json(line)).isNotEmpty());
            case "xml" ->
                DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader("<pom>" + block.text() + "</pom>")));
            default -> fail("no test reads a block of '" + block.language() + "'; name its language, or mark it");
        }
    }

    private void checkYaml(Block block, ManualShell shell) throws IOException {
        if (Pattern.compile("(?m)^apidae:").matcher(block.text()).find()) {
            shell.file("mission.xml");
            descriptor = check(Files.writeString(folder.resolve("demo.yaml"), block.text()));
            return;
        }
        String usual = block.text().stripLeading().startsWith("-") ? "fields.yaml.txt" : "sections.yaml.txt";
        for (String text :
                block.verb().equals("each-within") ? block.text().lines().toList() : List.of(block.text())) {
            check(Files.writeString(folder.resolve("fragment.yaml"), within(block, usual, text)));
        }
    }

    private static Path check(Path file) {
        Cli cli = Cli.run("check", file);
        assertThat(cli.status()).as(cli.err()).isZero();
        return file;
    }

    private static String within(Block block, String usual, String text) throws IOException {
        String context = Files.readString(CONTEXTS.resolve(
                block.argument().isEmpty() ? usual : block.argument() + "." + block.language() + ".txt"));
        return HOLE.matcher(context)
                .replaceFirst(hole -> Matcher.quoteReplacement(
                        text.stripTrailing().stripIndent().indent(hole.group(1).length())));
    }

    /** Fields replace those of their names; anything else goes at the end. */
    private static void edit(Path file, String text) throws IOException {
        String edited = Files.readString(file);
        if (!NAMED_FIELD.matcher(text).lookingAt()) {
            edited += text;
        } else {
            for (String line : text.lines().toList()) {
                String start = line.substring(0, line.indexOf(',') + 1);
                assertThat(edited).contains(start);
                edited = edited.replaceFirst(Pattern.quote(start) + ".*", Matcher.quoteReplacement(line));
            }
        }
        Files.writeString(file, edited);
    }

    /** Compiles against the page's latest whole descriptor, or else {@code demo.yaml}. */
    private void compile(String snippet) throws IOException {
        Schema schema = Schema.load(List.of(descriptor), new Diagnostics());
        Path sources = Files.createTempDirectory(folder, "java");
        List<Path> files = new ArrayList<>(List.of(Files.writeString(sources.resolve("Snippet.java"), snippet)));
        for (Map.Entry<String, String> each : JavaGenerator.generate(
                        List.of(schema.mission().orElseThrow()), "demo", true)
                .sources()
                .entrySet()) {
            files.add(Files.writeString(
                    sources.resolve(each.getKey().replaceFirst(".*\\.", "") + ".java"), each.getValue()));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        List<String> options =
                List.of("-proc:none", "-d", sources.toString(), "-cp", System.getProperty("java.class.path"));
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            boolean compiled = compiler.getTask(
                            messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files))
                    .call();
            assertThat(compiled).as("%s", messages).isTrue();
        }
    }
}
