package io.apidae.cli.surface;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.cli.command.Apidae;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the promise that released programs keep working. It is here because this module is built after all others. */
class SurfaceTest {
    private final ClassLoader loader = getClass().getClassLoader();

    @Test
    void theRuntimeAndTheProbeOnlyGrow() throws Exception {
        String module = Files.readString(Path.of("../runtime/src/main/java/module-info.java"));
        List<String> exported = Pattern.compile("exports (\\S+);")
                .matcher(module)
                .results()
                .map(found -> found.group(1))
                .toList();
        List<String> names = new ArrayList<>(classesOf("probe"));
        classesOf("runtime").stream()
                .filter(name -> exported.contains(name.substring(0, name.lastIndexOf('.'))))
                .forEach(names::add);
        check("runtime.txt", signatures(names, loader));
    }

    @Test
    void theReaderAndTheFormatsOnlyGrow() throws Exception {
        List<String> names = new ArrayList<>();
        for (String module : List.of("reader", "formats")) {
            classesOf(module).stream()
                    .filter(name -> name.matches("io\\.apidae\\.\\w+\\.[^.]+"))
                    .forEach(names::add);
        }
        check("library.txt", signatures(names, loader));
    }

    @Test
    void theBuiltInMissionsOnlyGrow() throws Exception {
        check("missions.txt", signatures(classesOf("missions"), loader));
    }

    @Test
    void theCodeOfTheStoredDescriptorsOnlyGrows() throws Exception {
        List<String> entries = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/stored/v1"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                var mission =
                        Schema.load(List.of(file), new Diagnostics()).mission().orElseThrow();
                Map<String, byte[]> classes = MemoryCompiler.compile(
                        JavaGenerator.generate(List.of(mission), "v1", true).sources());
                entries.addAll(signatures(classes.keySet(), MemoryCompiler.load(classes)));
            }
        }
        check("generated.txt", entries);
    }

    @Test
    void theGoalsAndTheirParametersOnlyGrow() throws Exception {
        List<String> entries = new ArrayList<>();
        NodeList goals = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new File("../generator-plugin/target/classes/META-INF/maven/plugin.xml"))
                .getElementsByTagName("mojo");
        for (int i = 0; i < goals.getLength(); i++) {
            Element goal = (Element) goals.item(i);
            entries.add(text(goal, "goal") + " phase: " + text(goal, "phase"));
            NodeList parameters = goal.getElementsByTagName("parameter");
            for (int j = 0; j < parameters.getLength(); j++) {
                Element parameter = (Element) parameters.item(j);
                if (text(parameter, "editable").equals("true")) {
                    String subject = text(goal, "goal") + " " + text(parameter, "name") + ": ";
                    traits(goal, parameter).forEach(trait -> entries.add(subject + trait));
                }
            }
        }
        check("goals.txt", entries);
    }

    @Test
    void theCommandsAndTheirFlagsOnlyGrow() throws IOException {
        List<String> entries = new ArrayList<>();
        CommandLine top = Apidae.withEveryCommand();
        for (CommandLine command : Stream.concat(Stream.of(top), top.getSubcommands().values().stream())
                .toList()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (String name : option.names()) {
                    traits(option).forEach(trait -> entries.add(command.getCommandName() + " " + name + ": " + trait));
                }
            }
        }
        check("flags.txt", entries);
    }

    private static List<String> traits(Element goal, Element parameter) {
        List<String> traits = new ArrayList<>(List.of(text(parameter, "type")));
        Element configuration =
                (Element) goal.getElementsByTagName("configuration").item(0);
        if (configuration.getElementsByTagName(text(parameter, "name")).item(0) instanceof Element setting) {
            traits.add("default=" + setting.getAttribute("default-value"));
            traits.add("property=" + setting.getTextContent());
        }
        traits.removeIf(trait -> trait.endsWith("="));
        if (text(parameter, "required").equals("false")) {
            traits.add("optional");
        }
        return traits;
    }

    private static List<String> traits(OptionSpec option) {
        List<String> traits = new ArrayList<>(List.of(option.arity().max() == 0 ? "switch" : "value"));
        if (option.isMultiValue()) {
            traits.add("repeatable");
        }
        if (option.completionCandidates() != null) {
            option.completionCandidates().forEach(choice -> traits.add("=" + choice.toLowerCase(Locale.ROOT)));
        }
        return traits;
    }

    private static String text(Element parent, String child) {
        return parent.getElementsByTagName(child).item(0).getTextContent();
    }

    private static List<String> classesOf(String module) throws IOException {
        Path folder = Path.of("..", module, "target/classes");
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class") && !name.contains("-"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
        }
    }

    private static List<String> signatures(Collection<String> names, ClassLoader from)
            throws ReflectiveOperationException {
        List<String> entries = new ArrayList<>();
        for (String name : names) {
            entries.addAll(Signatures.of(Class.forName(name, false, from)));
        }
        return entries;
    }

    private static void check(String file, List<String> entries) throws IOException {
        assertThat(entries).isNotEmpty();
        new Baseline(Path.of("src/test/surface", file)).check(entries, Boolean.getBoolean("apidae.record"));
    }
}
