package com.example.cubesat;

import com.example.cubesat.telemetry.Cubesat;
import com.example.cubesat.telemetry.CubesatHandler;
import com.example.cubesat.telemetry.Power;
import io.apidae.runtime.Rejection;
import java.io.IOException;
import java.io.InputStream;
import java.util.DoubleSummaryStatistics;

/** Follows the battery's voltage through a stream of packets. */
public final class BatteryWatch implements CubesatHandler {
    private final DoubleSummaryStatistics volts = new DoubleSummaryStatistics();
    private int rejected;

    /** Decodes a stream to its end. */
    public void read(InputStream in) throws IOException {
        new Cubesat().packets(this).read(in);
    }

    @Override
    public void onPower(Power packet) {
        volts.accept(packet.battery());
    }

    @Override
    public void onRejected(Rejection rejection) {
        rejected++;
    }

    /** Returns the lowest, highest and mean voltage so far. */
    public DoubleSummaryStatistics volts() {
        return volts;
    }

    /** Returns how many packets were damaged or unknown. */
    public int rejected() {
        return rejected;
    }
}
