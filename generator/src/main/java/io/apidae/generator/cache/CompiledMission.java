package io.apidae.generator.cache;

import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.LateGenerator;
import io.apidae.generator.compile.ClassLimitException;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.generator.project.GenerationException;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * All that a run needs from descriptors, in a form that can be stored.
 *
 * @param files every file that was read from disk, includes too
 * @param resources those that were read from the include path
 * @param classes by their names and, by their paths, any resources that they read
 * @param warnings the checker's warnings, which a run from the cache repeats
 */
public record CompiledMission(
        List<Path> files,
        List<String> resources,
        List<String> warnings,
        String missionClass,
        Map<String, byte[]> classes) {
    static final String PACKAGE = "io.apidae.generated";

    /** Up to so many fields, compiling all at once takes less than starting the compiler for each type. */
    private static final int MOST_FIELDS_AT_ONCE = 200;

    /** Returns what generates the parts of a mission. */
    public static LateGenerator generator(MissionLayout layout) {
        return new LateGenerator(layout, PACKAGE);
    }

    /** Compiles all of a mission that has no errors, for a place that has no compiler. */
    public static CompiledMission whole(Schema schema) throws GenerationException {
        GeneratedCode code = JavaGenerator.generate(List.of(schema.mission().orElseThrow()), PACKAGE, false);
        return new CompiledMission(
                schema.files(),
                schema.resources(),
                List.of(),
                code.missionClasses().get(0),
                compile(code, Map.of()));
    }

    /** Compiles a mission that has no errors. Of a large one with no writers, it leaves the packets to {@link MissionLoader}. */
    public static CompiledMission of(
            Schema schema, List<String> warnings, boolean writers, Supplier<LateGenerator> late)
            throws GenerationException {
        MissionLayout layout = schema.mission().orElseThrow();
        Map<String, byte[]> classes = new HashMap<>();
        GeneratedCode code;
        if (writers
                || layout.packets().stream()
                                .mapToLong(packet -> packet.body().members().size())
                                .sum()
                        <= MOST_FIELDS_AT_ONCE) {
            code = JavaGenerator.generate(List.of(layout), PACKAGE, writers);
        } else {
            LateGenerator generator = late.get();
            code = generator.core();
            classes.putAll(generator.resources());
        }
        classes.putAll(compile(code, Map.of()));
        return new CompiledMission(
                schema.files(),
                schema.resources(),
                warnings,
                code.missionClasses().get(0),
                classes);
    }

    static Map<String, byte[]> compile(GeneratedCode code, Map<String, byte[]> earlier) throws GenerationException {
        try {
            return MemoryCompiler.compile(
                    code.sources(),
                    List.of("-Xlint:none", "-XDstringConcat=inline", "--limit-modules=java.base"),
                    earlier);
        } catch (ClassLimitException e) {
            throw new GenerationException(e.explain(code.origins()));
        }
    }

    void writeTo(DataOutputStream out) throws IOException {
        writeTexts(
                out,
                files.stream().map(file -> file.toAbsolutePath().toString()).toList());
        writeTexts(out, resources);
        writeTexts(out, warnings);
        out.writeUTF(missionClass);
        writeClasses(out, classes);
    }

    static void writeClasses(DataOutputStream out, Map<String, byte[]> classes) throws IOException {
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeInt(entry.getValue().length);
            out.write(entry.getValue());
        }
    }

    static CompiledMission readFrom(DataInputStream in) throws IOException {
        List<Path> files = readTexts(in).stream().map(Path::of).toList();
        List<String> resources = readTexts(in);
        List<String> warnings = readTexts(in);
        return new CompiledMission(files, resources, warnings, in.readUTF(), readClasses(in));
    }

    static Map<String, byte[]> readClasses(DataInputStream in) throws IOException {
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return classes;
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }
}
