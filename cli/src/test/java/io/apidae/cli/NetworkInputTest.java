package io.apidae.cli;

import static io.apidae.cli.Samples.BENCH;
import static io.apidae.cli.Samples.PLAIN;
import static io.apidae.cli.Samples.join;
import static io.apidae.cli.Samples.levels;
import static io.apidae.cli.Samples.packet;
import static io.apidae.cli.Samples.transmit;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.link.Input;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every socket here is on loopback, and is the test's own or that of the run which it started. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NetworkInputTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String PACKETS = "--format=packets";
    private static final byte[] GOOD = join(levels(10));

    @TempDir
    Path folder;

    @Test
    void theEndOfTheConnectionIsTheEndOfInput() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK);
                Running run = new Running(PACKETS, "tcp://127.0.0.1:" + server.getLocalPort())) {
            send(server.accept(), GOOD);

            assertDecoded(run.end(), GOOD);
        }
    }

    @Test
    void aRefusedConnectionIsRetriedUntilTheServerIsUp() throws Exception {
        Socket placeholder = boundButDeaf();
        int port = placeholder.getLocalPort();
        try (Running run = new Running(PACKETS, "tcp://127.0.0.1:" + port)) {
            run.awaitMessage("retrying");
            placeholder.close();
            try (ServerSocket server = new ServerSocket(port, 1, LOOPBACK)) {
                send(server.accept(), GOOD);
            }

            assertDecoded(run.end(), GOOD);
        }
    }

    @Test
    void anInterruptEndsTheRetryingWithASummary() throws Exception {
        Path summary = folder.resolve("summary.json");
        try (Socket placeholder = boundButDeaf();
                Running run = new Running("--summary", summary, "tcp://127.0.0.1:" + placeholder.getLocalPort())) {
            run.awaitMessage("retrying");

            assertThat(run.stop().status()).isOne();
            assertThat(Cli.json(Files.readString(summary)).get("bytes_read").asText())
                    .isEqualTo("0");
        }
    }

    @Test
    void reconnectGoesOnWithTheNextConnection() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK);
                Running run = new Running(PACKETS, "--reconnect", "tcp://127.0.0.1:" + server.getLocalPort())) {
            send(server.accept(), Arrays.copyOf(GOOD, 40));
            send(server.accept(), Arrays.copyOfRange(GOOD, 40, 80));
            run.awaitOutput(GOOD.length);

            assertDecoded(run.stop(), GOOD);
        }
    }

    @Test
    void aResetKeepsWhatCameAndCountsAsDamage() throws Exception {
        try (Running run = new Running(PACKETS, "--strict", "tcp://:0")) {
            try (Socket sender = new Socket(LOOPBACK, run.port())) {
                sender.getOutputStream().write(GOOD);
                run.awaitOutput(GOOD.length);
                sender.setSoLinger(true, 0);
            }
            Cli cli = run.end();

            assertThat(cli.out()).isEqualTo(GOOD);
            assertThat(cli.err()).contains("broke");
            assertThat(cli.status()).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp://:0", "--listen tcp://:0", "--listen tcp://127.0.0.1:0"})
    void aListenerSaysWhereItIsAndTakesOneSender(String line) throws Exception {
        try (Running run = new Running((Object[]) (PACKETS + " " + line).split(" "))) {
            send(new Socket(LOOPBACK, run.port()), GOOD);

            assertDecoded(run.end(), GOOD);
        }
    }

    @Test
    void aPortInUseIsAWrongCall() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, LOOPBACK)) {
            Cli cli = Cli.run("decode", "--schema", BENCH, "tcp://:" + taken.getLocalPort());

            assertThat(cli.err()).contains("cannot listen on tcp://:" + taken.getLocalPort());
            assertThat(cli.status()).isEqualTo(2);
        }
    }

    @Test
    void theLargestPacketComesWholeFromAFileFramesAndTcp() throws Exception {
        List<byte[]> packets = List.of(packet(9, 0, "5a".repeat(65_536)), packet(9, 1, "a5".repeat(65_536)));
        assertThat(packets.get(0)).hasSize(65_542);
        for (Input form : List.of(Input.PACKETS, Input.FRAMES, Input.CADU)) {
            byte[] input = transmit(PLAIN, form, packets);
            Path file = Files.write(folder.resolve("input"), input);
            assertDecoded(Cli.run("decode", "--schema", BENCH, PACKETS, file), join(packets));
            assertThat(Cli.run("decode", "--schema", BENCH, file).lines())
                    .map(line ->
                            HexFormat.of().parseHex(Cli.json(line).get("data").asText()))
                    .containsExactlyElementsOf(packets);
            try (Running run = new Running(PACKETS, "tcp://:0")) {
                send(new Socket(LOOPBACK, run.port()), input);
                assertDecoded(run.end(), join(packets));
            }
        }
    }

    @Test
    void theLargestDatagramAnEmptyOneAndABurstAllArrive() throws Exception {
        byte[] largest = packet(9, 0, "5a".repeat(65_501));
        assertThat(largest).hasSize(65_507);
        byte[] all = join(largest, join(levels(100)));
        try (Running run = new Running(PACKETS, "udp://:0");
                DatagramSocket sender = new DatagramSocket(0, LOOPBACK)) {
            sender.connect(LOOPBACK, run.port());
            sender.send(new DatagramPacket(largest, largest.length));
            sender.send(new DatagramPacket(largest, 0));
            for (byte[] packet : levels(100)) {
                sender.send(new DatagramPacket(packet, packet.length));
            }
            run.awaitOutput(all.length);

            assertDecoded(run.stop(), all);
        }
    }

    @Test
    void underDatagramFramingEachDatagramStandsAlone() throws Exception {
        try (Running run = new Running(PACKETS, "--framing=datagram", "--prefix=1", "udp://:0");
                DatagramSocket sender = new DatagramSocket(0, LOOPBACK)) {
            sender.connect(LOOPBACK, run.port());
            for (byte[] packet : levels(10)) {
                byte[] unit = join(new byte[1], packet);
                sender.send(new DatagramPacket(unit, unit.length - 1));
                sender.send(new DatagramPacket(unit, unit.length));
            }
            run.awaitOutput(GOOD.length);
            assertDecoded(run.stop(), GOOD);
        }
    }

    /** Holds a port, so that a connection to it is refused and reaches nobody else. */
    private static Socket boundButDeaf() throws IOException {
        Socket socket = new Socket();
        socket.bind(new InetSocketAddress(LOOPBACK, 0));
        return socket;
    }

    private static void send(Socket socket, byte[] bytes) throws IOException {
        try (socket) {
            socket.getOutputStream().write(bytes);
        }
    }

    private static void assertDecoded(Cli cli, byte[] packets) {
        assertThat(cli.out()).as(cli.err()).isEqualTo(packets);
        assertThat(cli.status()).isZero();
    }
}
