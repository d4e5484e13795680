package io.apidae.missions.snpp;

import static io.apidae.missions.snpp.SyntheticStream.ALONE;
import static io.apidae.missions.snpp.SyntheticStream.LAST;
import static io.apidae.missions.snpp.SyntheticStream.MIDDLE;
import static io.apidae.missions.snpp.SyntheticStream.ofWords;
import static io.apidae.missions.snpp.SyntheticStream.timed;
import static io.apidae.missions.snpp.SyntheticStream.untimed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.apidae.missions.Outcomes;
import io.apidae.runtime.Packet;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** VIIRS 825 and 826, CrIS 1290, and what differs between the satellites. */
class EngineeringTest {
    private final List<String> seen = new ArrayList<>();

    @Test
    void aRealViirsEngineeringPacketGivesThePublishedValues() throws IOException {
        Recordings.play("viirs-100.pkts", new SnppHandler() {
            @Override
            public void onViirsEngineering(ViirsEngineering p) {
                ViirsEngineeringData data = p.engineering();
                seen.add(data.scanNumber() + " " + data.mode() + " "
                        + p.payload().length());
                assertThat(IntStream.range(0, 6).mapToDouble(data::blackbodyCounts))
                        .containsExactly(1006.0, 958.0, 1024.0, 973.0, 974.0, 974.0);
                assertThat(IntStream.range(0, 3).map(data::telescopeEncoderTimes))
                        .containsExactly(147, 1023, 1900);
            }
        });

        assertThat(seen).containsExactly("1492478 5 9304");
    }

    @ParameterizedTest
    @CsvSource({"viirs-100.pkts, 1", "viirs-m4-m5.pkts, 5"})
    void realEngineeringAgreesWithTheFirstPacketsOfItsScan(String file, int scans) throws IOException {
        Set<String> ofFirsts = new HashSet<>();
        Recordings.play(file, new SnppHandler() {
            @Override
            public void onViirsEngineering(ViirsEngineering p) {
                ViirsEngineeringData d = p.engineering();
                seen.add(List.of(
                                p.time(),
                                d.scanEnd(),
                                d.scanNumber(),
                                d.mode(),
                                d.mirrorSide(),
                                d.softwareVersion(),
                                d.formatVersion(),
                                d.instrument())
                        .toString());
            }

            @Override
            public void onViirsFirst(ViirsFirst d) {
                ofFirsts.add(List.of(
                                d.time(),
                                d.scanEnd(),
                                d.scanNumber(),
                                d.mode(),
                                d.mirrorSide(),
                                d.softwareVersion(),
                                d.formatVersion(),
                                d.instrument())
                        .toString());
            }
        });

        assertThat(seen).hasSize(scans).isSubsetOf(ofFirsts);
    }

    @ParameterizedTest
    @ValueSource(ints = {825, 826, 1290})
    void aPacketOfAnotherShapeStillGivesItsPayload(int apid) {
        List<byte[]> packets = List.of(
                timed(apid, ALONE, 0, new byte[200]),
                untimed(apid, MIDDLE, 1, new byte[200]),
                untimed(apid, LAST, 2, new byte[1]));

        assertThat(Outcomes.of(new Snpp(), packets)).hasSize(3).noneMatch(outcome -> outcome.contains("bad_"));
    }

    @Test
    void writersStillTakeAWholePayload() {
        byte[] payload = new byte[7716];
        new Random(1).nextBytes(payload);
        byte[] packet = new byte[7730];
        new CrisEngineeringWriter().hasSecondaryHeader(true).payload(payload).writeTo(packet, 0);

        assertThat(packet).endsWith(payload);
        assertThat(new CrisEngineering()
                        .wrap(packet, 0, packet.length)
                        .engineering()
                        .mwLaserOffset())
                .isEqualTo(payload[10]);
    }

    @ParameterizedTest
    @CsvSource({"true, 9304", "true, 152", "true, 5", "false, 1", "false, 860"})
    void viirsWritersStillTakeAPayloadOfAnySize(boolean timed, int size) {
        byte[] payload = new byte[size];
        new Random(size).nextBytes(payload);
        byte[] packet = new byte[size + (timed ? 14 : 6)];

        assertThat(new ViirsEngineeringWriter()
                        .hasSecondaryHeader(timed)
                        .payload(payload)
                        .writeTo(packet, 0))
                .isEqualTo(packet.length);
        assertThat(packet).endsWith(payload);
        // A first packet has two more bytes of header.
        packet = new byte[size + (timed ? 16 : 6)];
        assertThat(new ViirsCalibrationWriter()
                        .sequenceFlags(timed ? 1 : 0)
                        .hasSecondaryHeader(timed)
                        .payload(payload)
                        .writeTo(packet, 0))
                .isEqualTo(packet.length);
        assertThat(packet).endsWith(payload);
    }

    @ParameterizedTest
    @CsvSource({"4, 48, 16", "13, 96, 32", "1, 64, 16"})
    void aCalibrationPacketGivesThreeViewsOfEachDetector(int band, int samples, int detectors) {
        // A reference sample and then a run of zero blocks to the end of the segment (CCSDS 121.0-B, 5.1).
        ByteBuffer packet = ByteBuffer.allocate(98 + 3 * detectors * 16);
        packet.putShort((short) 825).putShort((short) 0).putShort((short) (packet.capacity() - 7));
        packet.put(24, (byte) band)
                .put(25, (byte) samples)
                .putInt(26, 0xFF000063)
                .position(98);
        for (int view = 0; view < 3 * detectors; view++) {
            int stream = (2000 + view) << 12 | 1 << 7;
            packet.putInt(8).putInt(stream).putInt(stream).putInt(0xFF000063);
        }

        ViirsCalibrationBand views = new ViirsCalibration()
                .wrap(packet.array(), 0, packet.capacity())
                .views();

        assertThat(views.detectorsCount()).isEqualTo(detectors);
        assertThat(views.detectors(0).space().samplesCount()).isEqualTo(samples);
        assertThat(views.detectors(5).blackbody().samples(samples - 1)).isEqualTo(2016);
        assertThat(views.detectors(detectors - 1).solarDiffuser().samples(0)).isEqualTo(1999 + 3 * detectors);
    }

    @Test
    void interferogramsUseTheAnnouncedTableWhereItFits() {
        List<byte[]> packets = List.of(
                shortWave(142),
                announcing(142, 16),
                shortWave(142),
                shortWave(457),
                announcing(20, 8),
                shortWave(10),
                shortWave(142),
                announcing(10, 32),
                shortWave(20));
        PacketSink sink = new Snpp().dispatcher(new SnppHandler() {
            @Override
            public void onCrisInterferogram(CrisInterferogram p) {
                seen.add(p.trimTable() + " " + p.trimAnnounced() + " " + p.iCount() + (p.hasI() ? " " + p.i(0) : ""));
            }
        });
        packets.forEach(packet -> sink.accept(packet, 0, packet.length));

        // Every word is 0x1234, whose low bits come first.
        assertThat(seen)
                .containsExactly(
                        "SW_TRUNCATED false 202 -460",
                        "SW_TRUNCATED true 142 4660",
                        "SW_FULL false 808 52",
                        "ANNOUNCED true 20 52",
                        "SW_TRUNCATED false 202 -460",
                        "UNKNOWN false 0");
    }

    @ParameterizedTest
    @CsvSource({"1315, 697, 866", "1324, 744, 1052", "1333, 452, 799"})
    void thePublishedTablesFillTheirWords(int apid, int words, int samples) {
        byte[] packet = interferogram(apid, words);

        assertThat(new CrisInterferogram().wrap(packet, 0, packet.length).qCount())
                .isEqualTo(samples);
    }

    @ParameterizedTest
    @CsvSource({
        "hrd, , -1, 91, SccStartup", "noaa20, , -1, -228, SccStartup", "noaa21, , -1, 32, Noaa21AttitudeControl",
        "hrd, noaa21, -1, 32, Noaa21AttitudeControl", "noaa21, SNPP, -1, 91, SccStartup",
                "hrd, NOAA21, 159, -228, SccStartup"
    })
    void theFramesThenTheSettingThenTheLinkNameTheSatellite(
            String link, @Nullable String setting, int spacecraft, int offset, String apid30) {
        Snpp mission = new Snpp();
        if (setting != null) {
            mission.set("satellite", setting);
        }
        PacketSink sink = mission.dispatcher(new SnppHandler() {
            @Override
            public void onAtmsScience(AtmsScience p) {
                assertThat(p.copy().scanAngle()).isCloseTo((10_000 - offset) * 5.493e-3, within(1e-4));
                seen.add("angle");
            }

            @Override
            public void onPacket(Packet p) {
                seen.add(p.packetName());
            }
        });
        Receiver.of(mission.link(link), Input.PACKETS, sink);
        Origin origin = new Origin();
        origin.setSource(spacecraft, 0, false);
        sink.origin(origin);
        int[] words = new int[24];
        words[0] = 10_000;
        List.of(ofWords(528, words), ofWords(30, 1)).forEach(packet -> sink.accept(packet, 0, packet.length));

        assertThat(seen).containsExactly("angle", apid30);
    }

    private static byte[] shortWave(int words) {
        return interferogram(1333, words);
    }

    private static byte[] interferogram(int apid, int count) {
        int[] words = new int[10 + 2 * count];
        Arrays.fill(words, 10, words.length, 0x1234);
        words[9] = count;
        return ofWords(apid, words);
    }

    /** An engineering packet whose short-wave table has one zone. */
    private static byte[] announcing(int samples, int bits) {
        ByteBuffer data = ByteBuffer.allocate(7716).position(6098 + 2 * 64 - 14);
        for (int zone = 0; zone < 16; zone++) {
            data.put((byte) (zone == 0 ? bits + 2 : 0)).put((byte) 3).putShort((short) samples);
        }
        return timed(1290, ALONE, 0, data.array());
    }
}
