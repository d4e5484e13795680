package io.apidae.missions;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.missions.aws.AwsSamples;
import io.apidae.missions.earthcare.EarthcareSamples;
import io.apidae.missions.snpp.SnppSamples;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Receiver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the missions and their packet types by itself, so that a new one fails here until it has a sample. */
class EveryPacketAllocationTest {
    private static final int ROUNDS = 20;
    private static final int IDLE_APID = 2047;
    private static final Map<String, List<byte[]>> SAMPLES =
            Map.of("aws", AwsSamples.all(), "earthcare", EarthcareSamples.all(), "snpp", SnppSamples.all());

    static List<String> missions() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/main/apidae"))) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("missions")
    void readingEveryFieldOfEveryPacketTypeAllocatesNothingOnceWarm(String name) throws ReflectiveOperationException {
        String type = "io.apidae.missions." + name + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Mission mission =
                Class.forName(type).asSubclass(Mission.class).getConstructor().newInstance();
        Reader reader = new Reader();
        mission.columns(false).forEach(packet -> reader.batches.put(packet.name(), ColumnVector.of(packet, packet)));
        packetTypesOf(type).forEach(each -> reader.delivered.put(each, false));
        assertThat(reader.delivered).isNotEmpty();
        Receiver receiver = mission.packets(reader);
        // Some types come only from a sister satellite.
        Mission other = mission.getClass().getConstructor().newInstance();
        if (other.settings().containsKey("satellite")) {
            other.set("satellite", "NOAA21");
        }
        Receiver sibling = other.packets(reader);
        byte[] stream = streamOf(name);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        // The first round makes the views, and the JVM may allocate in any one when it compiles.
        long[] allocated = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            reader.delivered.replaceAll((each, seen) -> false);
            long before = threads.getCurrentThreadAllocatedBytes();
            receiver.accept(stream, 0, stream.length);
            sibling.accept(stream, 0, stream.length);
            allocated[round] = threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(reader.delivered)
                    .as("types delivered in round %d", round)
                    .doesNotContainValue(false);
        }

        assertThat(reader.values.notANumber)
                .as("a conversion that lacked its inputs")
                .isNull();
        assertThat(allocated[0]).as("bytes allocated while cold").isPositive();
        assertThat(allocated).as("bytes allocated in each round").contains(0);
    }

    private static List<Class<?>> packetTypesOf(String mission) throws ClassNotFoundException {
        return Stream.of(Class.forName(mission + "Handler").getDeclaredMethods())
                .flatMap(method -> Stream.of(method.getParameterTypes()))
                .filter(type -> type.getSuperclass() == Packet.class)
                .toList();
    }

    /** The samples, then a plain payload under every APID: good where there is no layout, and rejected elsewhere. */
    private static byte[] streamOf(String mission) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        SAMPLES.getOrDefault(mission, List.of()).forEach(stream::writeBytes);
        for (int apid = 0; apid < IDLE_APID; apid++) {
            stream.writeBytes(new PusPacket(apid, PusPacket.ALONE, 100, 40).sealed());
        }
        return stream.toByteArray();
    }

    private static final class Reader implements PacketHandler {
        final Map<String, ColumnVector> batches = new HashMap<>();
        final ValueReader values = new ValueReader();
        final Map<Class<?>, Boolean> delivered = new HashMap<>();

        @Override
        public void onPacket(Packet packet) {
            packet.visit(values, false);
            packet.visit(values, true);
            ColumnVector batch = batches.get(packet.packetName());
            batch.clear();
            packet.appendTo(batch.putStruct(), false);
            delivered.put(packet.getClass(), true);
        }
    }
}
