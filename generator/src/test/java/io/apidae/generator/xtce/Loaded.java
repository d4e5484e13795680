package io.apidae.generator.xtce;

import io.apidae.generator.Compiled;
import io.apidae.generator.JavaGenerator;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Handlers;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.source.Diagnostics;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What came of checking some files: a line for each mission, and the checker's messages. */
record Loaded(boolean failed, List<String> lines, String err) {
    static Loaded check(Path... files) {
        return check(LoadOptions.DEFAULT, files);
    }

    static Loaded check(LoadOptions options, Path... files) {
        Diagnostics diagnostics = new Diagnostics();
        List<String> lines = Schema.loadEach(List.of(files), options, diagnostics).stream()
                .flatMap(schema -> schema.mission().stream())
                .map(mission -> mission.name() + ": " + mission.packets().size() + " "
                        + mission.links().size())
                .toList();
        return new Loaded(
                diagnostics.hasErrors(),
                lines,
                diagnostics.all().stream().map(each -> each + "\n").collect(Collectors.joining()));
    }

    /** Returns, for each packet, its name and its fields past the header; or its status and reason. */
    static List<String> decode(byte[] packets, LoadOptions options, Path... files) {
        return decode(packets, options, Map.of(), files);
    }

    static List<String> decode(byte[] packets, LoadOptions options, Map<String, String> settings, Path... files) {
        Diagnostics diagnostics = new Diagnostics();
        MissionLayout layout = Schema.load(List.of(files), options, diagnostics)
                .mission()
                .orElseThrow(() -> new AssertionError(diagnostics.all()));
        List<String> results = new ArrayList<>();
        Mission mission =
                Compiled.of(JavaGenerator.generate(List.of(layout), "demo")).mission();
        settings.forEach(mission::set);
        Receiver receiver = mission.packets(new Handlers()
                .on(
                        Packet.class,
                        packet -> results.add(
                                packet.packetName() + " " + Text.of(packet).replaceFirst("^\\{Id:.*?Rest:\\d+,?", "{")))
                .rejected(rejection -> results.add((rejection.status().label() + " " + rejection.reason()).strip())));
        receiver.accept(packets, 0, packets.length);
        receiver.finish();
        return results;
    }

    /** Writes fields as JSON would, but with no quotes. */
    private static final class Text implements FieldVisitor {
        private final StringBuilder text = new StringBuilder("{");
        private final Deque<Boolean> named = new ArrayDeque<>(List.of(true));

        static String of(Fields fields) {
            Text visitor = new Text();
            fields.visit(visitor, false);
            return visitor.text + "}";
        }

        private void put(String name, Object value) {
            boolean first = "{[".indexOf(text.charAt(text.length() - 1)) >= 0;
            text.append(first ? "" : ",").append(named.peek() ? name + ":" : "").append(value);
        }

        @Override
        public void beginStruct(String name) {
            put(name, "{");
            named.push(true);
        }

        @Override
        public void endStruct() {
            text.append('}');
            named.pop();
        }

        @Override
        public void beginArray(String name, int count) {
            put(name, "[");
            named.push(false);
        }

        @Override
        public void endArray() {
            text.append(']');
            named.pop();
        }

        @Override
        public void integer(String name, long value) {
            put(name, value);
        }

        @Override
        public void unsigned64(String name, long value) {
            put(name, Long.toUnsignedString(value));
        }

        @Override
        public void float32(String name, float value) {
            float64(name, value);
        }

        @Override
        public void float64(String name, double value) {
            put(name, Double.isFinite(value) ? value : null);
        }

        @Override
        public void bool(String name, boolean value) {
            put(name, value);
        }

        @Override
        public void label(String name, String label, long value) {
            put(name, label == null ? value : label);
        }

        @Override
        public void time(String name, UtcTime value) {
            put(name, value.isValid() ? value : null);
        }

        @Override
        public void bytes(String name, ByteRun value) {
            put(name, value);
        }

        @Override
        public void text(String name, ByteRun value, Charset charset) {
            put(name, value.toString(charset));
        }
    }
}
