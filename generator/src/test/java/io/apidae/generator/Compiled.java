package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A descriptor that has been loaded, generated, compiled with every warning an error, and instantiated. */
public record Compiled(GeneratedCode code, Map<String, byte[]> classes, ClassLoader loader, Mission mission) {
    static GeneratedCode generate(String yaml) {
        return generate(yaml, false);
    }

    static GeneratedCode generate(String yaml, boolean writers) {
        try {
            Path folder = Files.createTempDirectory("apidae");
            Path file = Files.writeString(folder.resolve("demo.yaml"), "apidae: 1\n" + yaml);
            Diagnostics diagnostics = new Diagnostics();
            Schema schema = Schema.load(List.of(file), diagnostics);
            Files.delete(file);
            Files.delete(folder);
            return JavaGenerator.generate(
                    List.of(schema.mission().orElseThrow(() -> new AssertionError(diagnostics.all()))),
                    "demo",
                    writers);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Compiled of(String yaml) {
        return of(generate(yaml));
    }

    static Compiled withWriters(String yaml) {
        return of(generate(yaml, true));
    }

    public static Compiled of(GeneratedCode code) {
        Map<String, byte[]> classes = MemoryCompiler.compile(code.sources(), List.of("-Xlint:all", "-Werror"));
        ClassLoader loader = MemoryCompiler.load(classes);
        return new Compiled(code, classes, loader, (Mission)
                make(loader, code.missionClasses().get(0)));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Compiled.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object make(ClassLoader loader, String name) {
        try {
            return loader.loadClass(name).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** Returns the same classes with default settings and nothing remembered. */
    Compiled fresh() {
        return new Compiled(code, classes, loader, (Mission)
                make(loader, code.missionClasses().get(0)));
    }

    Packet wrap(String className, byte[] bytes) {
        Packet packet = (Packet) make(loader, "demo." + className);
        assertThat(packet.tryWrap(bytes, 0, bytes.length)).isEqualTo(Status.OK);
        return packet;
    }

    /** Dispatches packets, and returns a line for each thing that the handler is told. Any writers must remake them. */
    List<String> decode(byte[]... packets) {
        List<String> lines = new ArrayList<>();
        PacketSink sink = mission.dispatcher(recorder(lines, packet -> {
            if (classes.containsKey("demo.DemoWriters")) {
                Replay.assertComesBack(mission, packet);
            }
        }));
        for (byte[] packet : packets) {
            sink.accept(packet, 0, packet.length);
        }
        sink.finish();
        return lines;
    }

    String decode(int apid, String hex) {
        return String.join("\n", decode(packet(apid, hex)));
    }

    static PacketHandler recorder(List<String> lines) {
        return recorder(lines, packet -> {});
    }

    private static PacketHandler recorder(List<String> lines, Consumer<Packet> check) {
        return new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                lines.add(packet.toString());
                check.accept(packet);
            }

            @Override
            public void onRejected(Rejection rejection) {
                lines.add(rejection.status().label() + ": " + rejection.reason());
            }

            @Override
            public void onRecordHeader(Fields header) {
                lines.add("record " + header);
            }
        };
    }

    static Object call(Object target, String accessor, Object... indices) {
        Class<?>[] types = new Class<?>[indices.length];
        Arrays.fill(types, int.class);
        try {
            return target.getClass().getMethod(accessor, types).invoke(target, indices);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(accessor, e);
        }
    }

    static byte[] packet(int apid, String hex) {
        return segment(apid, 3, 0, hex);
    }

    static byte[] packet(int apid, byte[] data) {
        return packet(apid, HexFormat.of().formatHex(data));
    }

    static byte[] segment(int identification, int flags, int count, String hex) {
        byte[] data = HexFormat.of().parseHex(hex.replace(" ", ""));
        return ByteBuffer.allocate(6 + data.length)
                .putShort((short) identification)
                .putShort((short) (flags << 14 | count))
                .putShort((short) (data.length - 1))
                .put(data)
                .array();
    }
}
