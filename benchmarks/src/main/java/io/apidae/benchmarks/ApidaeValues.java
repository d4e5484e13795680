package io.apidae.benchmarks;

import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Generates and compiles a descriptor's decoders, and lists what they read. */
final class ApidaeValues {
    private final Mission mission;

    private final Set<String> containers;

    /** A struct that is named after one of the containers adds nothing to its fields' names, as in Yamcs. */
    ApidaeValues(List<Path> descriptors, Set<String> containers) {
        this.containers = containers;
        Diagnostics diagnostics = new Diagnostics();
        MissionLayout layout = Schema.load(descriptors, diagnostics)
                .mission()
                .orElseThrow(
                        () -> new IllegalArgumentException(diagnostics.all().toString()));
        GeneratedCode code = JavaGenerator.generate(List.of(layout), "compared");
        try {
            mission = MemoryCompiler.load(MemoryCompiler.compile(code.sources()))
                    .loadClass(code.missionClasses().get(0))
                    .asSubclass(Mission.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(descriptors.toString(), e);
        }
    }

    Decoded decode(byte[] bytes) {
        Decoded decoded = new Decoded();
        PacketSink sink = mission.dispatcher(new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                packet.visit(new Collector(decoded.raw()), true);
                packet.visit(new Collector(decoded.calibrated()), false);
            }

            @Override
            public void onRejected(Rejection rejection) {
                decoded.problems().add(rejection.status().label() + " " + rejection.reason());
            }
        });
        Receiver receiver = Receiver.builder(Link.builder("datagrams").build(), Input.PACKETS)
                .framing(UnitFraming.DATAGRAM)
                .build(sink);
        receiver.accept(bytes, 0, bytes.length);
        receiver.finish();
        return decoded;
    }

    private final class Collector implements FieldVisitor {
        private final Map<String, List<Object>> values;
        private final Deque<String> prefixes = new ArrayDeque<>(List.of(""));

        Collector(Map<String, List<Object>> values) {
            this.values = values;
        }

        private void put(String name, Object value) {
            Decoded.put(values, prefixes.getFirst() + name, value);
        }

        @Override
        public void beginStruct(String name) {
            prefixes.push(
                    prefixes.getFirst() + (containers.contains(name.replaceFirst("_\\d+$", "")) ? "" : name + "."));
        }

        @Override
        public void endStruct() {
            prefixes.pop();
        }

        @Override
        public void beginArray(String name, int count) {}

        @Override
        public void endArray() {}

        @Override
        public void integer(String name, long value) {
            put(name, BigInteger.valueOf(value));
        }

        @Override
        public void unsigned64(String name, long value) {
            put(name, Decoded.unsigned(value));
        }

        @Override
        public void float32(String name, float value) {
            put(name, value);
        }

        @Override
        public void float64(String name, double value) {
            put(name, value);
        }

        @Override
        public void bool(String name, boolean value) {
            integer(name, value ? 1 : 0);
        }

        @Override
        public void label(String name, @Nullable String label, long value) {
            put(name, label == null ? BigInteger.valueOf(value) : label);
        }

        @Override
        public void time(String name, UtcTime value) {
            put(name, value.isValid() ? value.toInstant() : "invalid time");
        }

        @Override
        public void bytes(String name, ByteRun value) {
            put(name, HexFormat.of().formatHex(value.toByteArray()));
        }

        @Override
        public void text(String name, ByteRun value, Charset charset) {
            put(name, value.toString(charset));
        }
    }
}
