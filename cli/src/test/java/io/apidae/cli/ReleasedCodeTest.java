package io.apidae.cli;

import static io.apidae.cli.Samples.packet;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Receiver;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the promise that code which a release generated runs on this runtime. Never change the stored files. */
class ReleasedCodeTest {
    @Test
    void itJoinsAndRemembersAsItDid() throws IOException, ReflectiveOperationException {
        Mission mission = compile(Path.of("src/test/stored/be364c1"));
        byte[] first = packet(13, 0, "61");
        byte[] last = packet(13, 1, "62");
        first[2] = 0x40;
        last[2] = (byte) 0x80;
        List<byte[]> sent = List.of(
                packet(10, 0, "03"), first, packet(14, 0, "0301"), packet(11, 0, "05"), last, packet(14, 1, "0203"));
        byte[] frames = Samples.transmit(mission.link("down"), Input.FRAMES, sent);

        List<String> got = new ArrayList<>();
        Receiver receiver = Receiver.of(mission.link("down"), Input.FRAMES, mission.dispatcher(new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                got.add(packet.toString());
            }
        }));
        receiver.accept(frames, 0, frames.length);
        receiver.finish();

        assertThat(got).hasSize(4);
        assertThat(got.get(0)).contains("Gain", "gain=3");
        assertThat(got.get(1)).contains("Reading", "value=15");
        assertThat(got.get(2)).contains("Flagged", "6162");
        assertThat(got.get(3)).contains("Counted", "010203");
    }

    private static Mission compile(Path folder) throws IOException, ReflectiveOperationException {
        Map<String, String> sources = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.java")) {
            for (Path file : files) {
                sources.put("released." + file.getFileName().toString().replace(".java", ""), Files.readString(file));
            }
        }
        ClassLoader loader = MemoryCompiler.load(MemoryCompiler.compile(sources, List.of("-Xlint:all", "-Werror")));
        return (Mission) loader.loadClass("released.Released").getConstructor().newInstance();
    }
}
