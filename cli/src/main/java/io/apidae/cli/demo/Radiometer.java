package io.apidae.cli.demo;

import io.apidae.cli.simulate.SplitMix64;
import io.apidae.missions.aws.Aws;
import io.apidae.missions.aws.HkDynamicWriter;
import io.apidae.missions.aws.InstrumentMode;
import io.apidae.missions.aws.ReceiverSensorsWriter;
import io.apidae.missions.aws.ScienceWriter;
import io.apidae.missions.aws.SpotWriter;
import io.apidae.missions.aws.TimeStatus;
import java.util.Arrays;
import java.util.List;

/** The instrument: it views its warm target, cold space and the scene, and warms slowly. Its gains are made up. */
final class Radiometer {
    private static final int TARGET_SPOTS = 15;
    private static final int COLD_SPOTS = 25;
    private static final int TARGET_START = 2000;
    private static final int COLD_START = 14_000;
    private static final int SCENE_START = 23_000;
    private static final int STEPS_PER_SPOT = 137;
    private static final double SPACE_KELVIN = 2.7;
    private static final double NOISE_KELVIN = 0.3;

    private final ScienceWriter science;
    private final SplitMix64 random = new SplitMix64(2);
    private final double[] kelvin = new double[Scene.CHANNELS];

    Radiometer(Aws mission) {
        science = new ScienceWriter(mission)
                .hasSecondaryHeader(true)
                .pusVersion(SyntheticPass.PUS_VERSION)
                .timeStatus(TimeStatus.FINE)
                .service(128)
                .timePreamble(SyntheticPass.TIME_PREAMBLE)
                .cucTimePreamble(SyntheticPass.TIME_PREAMBLE);
        science.hkStatic()
                .conffile()
                .obctStart(TARGET_START)
                .obctSpots(TARGET_SPOTS)
                .coldStart(COLD_START)
                .coldSpots(COLD_SPOTS)
                .sceneStart(SCENE_START)
                .sceneSpots(Scene.WIDTH)
                .recEnable(15);
        science.plstatus()
                .statMain()
                .mode(InstrumentMode.OPERATION)
                .lcl54(true)
                .lcl89(true)
                .lcl183(true)
                .lcl325(true);
        science.hkDynamic().recStat().lcl54(true).lcl89(true).lcl183(true).lcl325(true);
    }

    /** Returns one revolution, which starts so many seconds into the pass. */
    ScienceWriter scan(int scan, double seconds) {
        long coarse = SyntheticPass.START + (long) seconds;
        int fine = (int) (seconds % 1 * (1 << 24));
        science.timeCoarse(coarse).timeFine(fine).cucTimeCoarse(coarse).cucTimeFine(fine);
        science.hkDynamic()
                .icuTimeCoarse(coarse)
                .icuTimeFine(fine)
                .recPacketCntr(scan)
                .icuScrub(scan / 50);
        housekeeping(science.hkDynamic(), seconds);
        Arrays.fill(kelvin, 285 + seconds / 2000);
        for (int spot = 0; spot < TARGET_SPOTS; spot++) {
            measure(science.obct(spot).enc(TARGET_START + STEPS_PER_SPOT * spot));
        }
        Arrays.fill(kelvin, SPACE_KELVIN);
        for (int spot = 0; spot < COLD_SPOTS; spot++) {
            measure(science.cold(spot).enc(COLD_START + STEPS_PER_SPOT * spot));
        }
        for (int spot = 0; spot < Scene.WIDTH; spot++) {
            Scene.look(spot, scan, kelvin);
            measure(science.scene(spot).enc(SCENE_START + STEPS_PER_SPOT * spot));
        }
        return science;
    }

    private void housekeeping(HkDynamicWriter sensors, double seconds) {
        double warming = 1 - StrictMath.exp(-seconds / 150);
        // A thermostat keeps its heater on for the first part of every cycle.
        double phase = seconds / 70 % 1;
        boolean heating = phase < 0.4;
        double heat = heating ? phase / 0.4 : (1 - phase) / 0.6;
        sensors.heatStat().heater1Enabled(true).heater1On(heating);
        sensors.psuTemp1(sensor(31_200 + 260 * warming))
                .psuTemp2(sensor(31_050 + 210 * warming))
                .icuVolt(sensor(heating ? 29_940 : 30_000))
                .icuCurr(sensor(heating ? 12_900 : 11_800))
                .icuTemp1(sensor(32_400 + 140 * warming))
                .icuTemp2(sensor(32_310 + 120 * warming))
                .auxTemp1(sensor(28_000 + 300 * warming))
                .auxTemp2(sensor(28_400 + 180 * warming))
                .auxTemp3(sensor(27_600 - 120 * warming))
                .auxTemp4(sensor(27_900 - 200 * warming))
                .auxTemp5(sensor(29_100 + 90 * warming))
                .auxTemp6(sensor(29_300 + 60 * warming))
                .motorTemp(sensor(33_000 + 330 * warming))
                .motorCurr(sensor(8200 + 25 * StrictMath.sin(seconds / 5)))
                .motorSpeed(sensor(5040))
                .obctTemp1(sensor(30_500 + seconds / 5))
                .obctTemp2(sensor(30_510 + seconds / 5))
                .obctTemp3(sensor(30_495 + seconds / 5))
                .obctTemp4(sensor(30_505 + seconds / 5))
                .heatTemp1(sensor(30_800 + 150 * heat))
                .heatTemp2(sensor(30_700 + 50 * heat + 40 * warming))
                .heatTemp3(sensor(30_650 + 70 * warming))
                .heatTemp4(sensor(30_600 + 55 * warming));
        int offset = 0;
        for (ReceiverSensorsWriter receiver :
                List.of(sensors.rec54(), sensors.rec89(), sensors.rec183(), sensors.rec325())) {
            receiver.volt(sensor(20_000))
                    .curr(sensor(9000 + offset + 30 * warming))
                    .tempLo(sensor(31_500 + offset + 110 * warming))
                    .tempPwrio(sensor(31_300 + offset + 80 * warming))
                    .tempFebias(sensor(31_100 + offset + 95 * warming));
            offset += 150;
        }
    }

    private int sensor(double level) {
        return (int) (level + 2 * random.normal());
    }

    private void measure(SpotWriter spot) {
        spot.aws11(count(0)).aws12(count(1)).aws13(count(2)).aws14(count(3));
        spot.aws15(count(4)).aws16(count(5)).aws17(count(6)).aws18(count(7));
        spot.aws21(count(8)).aws31(count(9)).aws32(count(10)).aws33(count(11));
        spot.aws34(count(12)).aws35(count(13)).aws36(count(14));
        spot.aws41(count(15)).aws42(count(16)).aws43(count(17)).aws44(count(18));
    }

    private int count(int channel) {
        return (int) (9000 + 250 * channel + 70 * (kelvin[channel] + NOISE_KELVIN * random.normal()));
    }
}
