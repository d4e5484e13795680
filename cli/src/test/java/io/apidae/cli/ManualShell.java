package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine;

/** Runs a page's command lines in a folder, where it puts the files that they take for granted. */
final class ManualShell {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(#.*)|(\\S+)");
    private static final Pattern COMMAND = Pattern.compile("(.*/)?apidae");
    private static final Pattern RECORDING = Pattern.compile("FILE|.*\\.(pkts|cadu|frames|soft|bin|dat)(\\.gz)?");
    private static final Map<String, String> KINDS =
            Map.of("cadu", "cadu", "bin", "cadu", "frames", "frames", "soft", "soft");
    private static final Map<String, String> SAMPLES = Map.of(
            "cubesat.yaml", "examples/src/main/apidae/cubesat.yaml",
            "mission.xml", "cli/src/test/resources/saved/mini.xml",
            "Housekeeping.csv", "cli/src/test/resources/saved/layout.csv");

    private final Path folder;
    private final Set<Path> synthetic = new HashSet<>();
    private String said = "";

    ManualShell(Path folder) {
        this.folder = folder;
    }

    /** Returns what the last command printed. */
    String said() {
        return said;
    }

    /** Returns a file's place in the folder, after copying it there if the project or the samples have it. */
    Path file(String name) throws IOException {
        Path file = folder.resolve(name).normalize();
        assertThat(file).startsWithRaw(folder);
        Files.createDirectories(file.getParent());
        Path original = ManualPage.ROOT.resolve(SAMPLES.getOrDefault(name, name));
        if (!Files.exists(file) && Files.exists(original)) {
            try (Stream<Path> tree = Files.walk(original)) {
                for (Path each : tree.toList()) {
                    Files.copy(each, file.resolve(original.relativize(each)));
                }
            }
        }
        return file;
    }

    /** Runs {@code apidae} and {@code cp -r}; a line for another program is passed over. */
    void run(String line, int status) throws IOException, ReflectiveOperationException {
        List<String> words = WORD.matcher(line)
                .results()
                .filter(word -> word.group(3) == null)
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 4))
                .toList();
        if (line.startsWith("cp -r ")) {
            Files.move(file(words.get(2)), folder.resolve(words.get(3)));
            return;
        }
        for (int i = 0; i < words.size() - 1; i++) {
            boolean first = i == 0 || words.get(i - 1).matches("\\||&&|\\w+=.*");
            if (first && COMMAND.matcher(words.get(i)).matches()) {
                List<String> args = words.stream()
                        .skip(i + 1L)
                        .takeWhile(word -> !word.matches("\\||&&?|2?>"))
                        .toList();
                int end = i + 1 + args.size();
                String target = end < words.size() && words.get(end).equals(">") ? words.get(end + 1) : "stdout";
                if (args.stream().anyMatch(word -> word.contains("://"))) {
                    parse(args);
                } else {
                    execute(args, folder.resolve(target), status);
                }
            }
        }
    }

    private static void parse(List<String> args) throws ReflectiveOperationException {
        String name = args.get(0).substring(0, 1).toUpperCase(Locale.ROOT)
                + args.get(0).substring(1);
        new CommandLine(Class.forName("io.apidae.cli.command." + name + "Command"))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(args.stream().skip(1).toArray(String[]::new));
    }

    private void execute(List<String> words, Path target, int status) throws IOException {
        List<Object> mission = new ArrayList<>();
        for (int i = 1; i < words.size(); i++) {
            if (words.get(i - 1).matches("--(mission|link|schema)")) {
                mission.add(words.get(i - 1));
                mission.add(words.get(i - 1).equals("--schema") ? descriptor(words.get(i)) : words.get(i));
            }
        }
        List<Object> args = new ArrayList<>();
        String flag = "";
        for (String word : words) {
            if (flag.equals("--out") && !word.equals("-")) {
                args.add(output(word));
            } else if (RECORDING.matcher(word).matches()) {
                args.add(recording(word, mission));
            } else if (flag.matches("--(schema|table)") || word.matches(".*\\.(yaml|xml|csv|jsonl|hex)")) {
                args.add(descriptor(word));
            } else {
                args.add(word);
            }
            flag = word;
        }
        byte[] input = words.contains("-") ? Files.readAllBytes(recording("stdin.pkts", mission)) : new byte[0];
        Cli cli = Cli.pipe(input, args.toArray());
        said = (cli.text() + cli.err()).replace(folder + File.separator, "");
        assertThat(cli.status()).as("%s%n%s", words, cli.err()).isEqualTo(status);
        Files.write(target, cli.out());
        synthetic.remove(target);
    }

    /** Examples stand alone, so one may write where an earlier one had its input or output. */
    private Path output(String name) throws IOException {
        Path file = folder.resolve(name).normalize();
        assertThat(file).startsWithRaw(folder);
        synthetic.remove(file);
        if (Files.isRegularFile(file)) {
            Files.delete(file);
        }
        return file;
    }

    /** XTCE that a page only names is the small sample. */
    private Path descriptor(String name) throws IOException {
        Path file = file(name);
        if (!Files.exists(file) && name.endsWith(".xml")) {
            Files.copy(file("mission.xml"), file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    /** Unless an earlier command wrote it, simulates a recording of the kind that its name suggests. */
    private Path recording(String name, List<Object> mission) throws IOException {
        Path file = folder.resolve(name).normalize();
        assertThat(file).startsWithRaw(folder);
        if (Files.exists(file) && !synthetic.contains(file)) {
            return file;
        }
        String kind = KINDS.getOrDefault(name.replaceFirst("\\.gz$", "").replaceFirst(".*\\.", ""), "packets");
        List<Object> args = new ArrayList<>(List.of("simulate", "--seed", 1, "--count", 100, "--format", kind));
        args.addAll(mission.isEmpty() ? List.of("--mission", "aws") : mission);
        Cli made = Cli.run(args.toArray());
        assertThat(made.status()).as("%s%n%s", args, made.err()).isZero();
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
            out.write(made.out());
        }
        synthetic.add(file);
        return file;
    }
}
