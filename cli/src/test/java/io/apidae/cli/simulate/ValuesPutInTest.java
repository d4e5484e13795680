package io.apidae.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.apidae.cli.console.Console;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.cli.mission.Descriptors;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.PacketWriter;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.source.Diagnostics;
import io.apidae.testing.Seeds;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes each value that a source hands a writer, and finds it again in what the decoder shows a visitor. */
class ValuesPutInTest {
    @ParameterizedTest
    @ValueSource(strings = {"snpp", "aws", "earthcare"})
    void everyBuiltInTypeGivesBackTheValuesPutIn(String name) {
        BuiltInMission builtIn = BuiltInMission.named(name);
        check(builtIn.load().newMission(), builtIn.schema(new Diagnostics()));
    }

    @Test
    void soDoesARealXtceFile() {
        Path file = Path.of(System.getProperty("apidae.data", "absent"), "xtce/noaa20-apid11.xml");
        assumeTrue(Files.exists(file), "needs " + file);
        Console console = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                System.err,
                Map.of("APIDAE_CACHE", "target/test-cache"));
        check(
                new Descriptors(
                                List.of(file),
                                LoadOptions.DEFAULT.including(getClass().getClassLoader()),
                                console)
                        .load(true)
                        .newMission(),
                Schema.load(List.of(file), new Diagnostics()));
    }

    private static void check(Mission mission, Schema schema) {
        SimulatedMission simulated =
                new SimulatedMission(mission, schema.mission().orElseThrow());
        SplitMix64 random = new SplitMix64(Seeds.of(9));
        int compared = 0;
        for (PacketLayout packet : simulated.layout().packets()) {
            if (mission.settings().containsKey("satellite")) {
                mission.set("satellite", packet.name().startsWith("Noaa21") ? "NOAA21" : "SNPP");
            }
            Notebook given = new Notebook();
            List<Integer> apids = List.of(packet.apids().get(0).high().intValue());
            SeededType type = new SeededType(
                    simulated,
                    packet,
                    noting(mission.writer(packet.name()), given),
                    apids,
                    new SimulatedClock(mission));
            for (int i = 0; i < Seeds.rounds(2); i++) {
                byte[] bytes = type.next(random, new SequenceCounts(), new Loopback(mission));
                Notebook read = new Notebook();
                mission.dispatcher(new PacketHandler() {
                            @Override
                            public void onPacket(Packet decoded) {
                                decoded.visit(read.visitor(), true);
                            }
                        })
                        .accept(bytes, 0, bytes.length);

                // The writer works out the size of coded samples, and these bytes are those of the time beside them.
                given.values
                        .keySet()
                        .removeIf(path -> path.contains("/checksum_offset#") || path.contains("/icu_time_bytes#"));
                assertThat(read.values).as(packet.name()).isNotEmpty();
                compared += given.values.size();
                given.values.forEach(
                        (path, value) -> assertEquals(value, read.values.get(path), () -> packet.name() + path));
            }
        }
        assertThat(compared).isGreaterThan(20 * simulated.layout().packets().size());
    }

    private static PacketWriter noting(PacketWriter writer, Notebook notebook) {
        return proxy(PacketWriter.class, (proxy, method, args) -> {
            try {
                Object result = method.getName().equals("readFrom")
                        ? writer.readFrom(notebook.noting((FieldSource) args[0]))
                        : method.invoke(writer, args);
                return result instanceof PacketWriter ? proxy : result;
            } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** Values by their path, in which a repeated name is numbered. */
    private static final class Notebook {
        final Map<String, String> values = new HashMap<>();
        private final Map<String, Integer> repeats = new HashMap<>();
        private final Deque<String> open = new ArrayDeque<>(List.of(""));

        FieldSource noting(FieldSource source) {
            values.clear();
            repeats.clear();
            open.retainAll(List.of(""));
            return proxy(FieldSource.class, (proxy, method, args) -> {
                Object value = method.invoke(source, args);
                note(method.getName(), args, value);
                return value;
            });
        }

        FieldVisitor visitor() {
            return proxy(FieldVisitor.class, (proxy, method, args) -> {
                note(method.getName(), args, args == null || args.length < 2 ? null : args[1]);
                return null;
            });
        }

        private void note(String method, Object[] args, @Nullable Object value) {
            if (method.startsWith("end")) {
                open.pop();
                return;
            }
            String name = open.element() + "/" + args[0];
            String path = name + "#" + repeats.merge(name, 1, Integer::sum);
            if (method.startsWith("begin")) {
                open.push(path);
            }
            if (value != null) {
                values.put(path, value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString());
            }
        }
    }
}
