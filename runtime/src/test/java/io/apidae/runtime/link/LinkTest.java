package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.snpp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.apidae.runtime.packet.PacketSink;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkTest {
    private static final PacketSink NOWHERE = (bytes, offset, length) -> {};

    @Test
    void defaultsToTheLowestFormThatItDescribes() {
        assertThat(snpp().defaultInput()).isEqualTo(Input.CADU);
        assertThat(Link.builder("a").tmFrames(100).build().defaultInput()).isEqualTo(Input.FRAMES);
        assertThat(Link.builder("a").recordHeader(40).build().defaultInput()).isEqualTo(Input.RECORDS);
        assertThat(Link.builder("a").build().defaultInput()).isEqualTo(Input.PACKETS);
    }

    @Test
    void refusesSettingsThatDisagree() {
        assertRefused(
                Link.builder("a").tmFrames(1115).reedSolomon(223, 4, Link.Basis.DUAL, 0),
                "frames are 1115 bytes, but the Reed-Solomon block holds 892");
        assertRefused(Link.builder("a").aosFrames(892).spacecraft(1024), "spacecraft is 1024, but must be 0 to 1023");
        assertRefused(Link.builder("a").tmFrames(892).channel(8, "b"), "virtual channel is 8, but must be 0 to 7");
        assertRefused(Link.builder("a").tmFrames(892).fhec(), "only AOS frames have header error control");
        assertRefused(Link.builder("a").tmFrames(892).insertZone(2), "only AOS and USLP frames have an insert zone");
        assertRefused(Link.builder("a").aosFrames(20).insertZone(12), "frames of 20 bytes leave no room for packets");
    }

    @ParameterizedTest
    @CsvSource({"RECORDS, no record header", "FRAMES, no frames", "CADU, no frames"})
    void aReceiverSaysWhatTheLinkLacks(Input input, String lack) {
        Link link = Link.builder("bare").build();
        assertThat(link.supports(input)).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Receiver.of(link, input, NOWHERE))
                .withMessageContaining("link 'bare' defines " + lack);
    }

    @Test
    void aFinishedReceiverTakesNoMore() {
        Receiver receiver = Receiver.ofPackets(NOWHERE);
        receiver.finish();
        assertThatIllegalStateException()
                .isThrownBy(() -> receiver.accept(new byte[1], 0, 1))
                .withMessage("the receiver has finished");
    }

    @Test
    void aTransmitterRefusesAPacketWhoseHeaderGivesAnotherLength() {
        Transmitter transmitter = Transmitter.of(snpp(), Input.CADU, new ByteArrayOutputStream());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> transmitter.send(1, packet(1, 0, 20), 0, 19))
                .withMessage("the packet is 19 bytes, but its header says 20");
    }

    private static void assertRefused(Link.Builder builder, String problem) {
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessage("link 'a': " + problem);
    }
}
