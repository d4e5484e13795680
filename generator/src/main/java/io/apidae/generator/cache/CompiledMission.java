package io.apidae.generator.cache;

import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.ClassLimitException;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.generator.project.GenerationException;
import io.apidae.schema.Schema;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a run needs from descriptors, in a form that can be stored.
 *
 * @param files every file that was read from disk, includes too
 * @param resources those that were read from the include path
 * @param warnings the checker's warnings, which a run from the cache repeats
 */
public record CompiledMission(
        List<Path> files,
        List<String> resources,
        List<String> warnings,
        String missionClass,
        Map<String, byte[]> classes) {
    private static final String PACKAGE = "io.apidae.generated";

    /** Generates and compiles a mission that has no errors. */
    public static CompiledMission of(Schema schema, List<String> warnings, boolean writers) throws GenerationException {
        GeneratedCode code = JavaGenerator.generate(List.of(schema.mission().orElseThrow()), PACKAGE, writers);
        try {
            return new CompiledMission(
                    schema.files(),
                    schema.resources(),
                    warnings,
                    code.missionClasses().get(0),
                    MemoryCompiler.compile(code.sources()));
        } catch (ClassLimitException e) {
            throw new GenerationException(e.explain(code.origins()));
        }
    }

    /** Returns a loader of the classes, which has the resources of the include path. */
    public ClassLoader load(ClassLoader includePath) {
        return MemoryCompiler.load(classes, includePath);
    }

    void writeTo(DataOutputStream out) throws IOException {
        writeTexts(
                out,
                files.stream().map(file -> file.toAbsolutePath().toString()).toList());
        writeTexts(out, resources);
        writeTexts(out, warnings);
        out.writeUTF(missionClass);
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
        String missionClass = in.readUTF();
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return new CompiledMission(files, resources, warnings, missionClass, classes);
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
