package com.example.station;

import io.apidae.reader.TelemetryReader;
import io.apidae.runtime.Handlers;
import java.io.IOException;
import java.nio.file.Path;

/** Prints a packet that this project adds to Suomi NPP's, and one of that mission's own. */
public final class Main {
    private Main() {}

    /** Reads the file that is named. */
    public static void main(String[] args) throws IOException {
        var handlers = new Handlers()
                .on(Heater.class, p -> System.out.println("heater " + p.header().unit() + " " + p.current()))
                .on(AttitudeEphemeris.class, p -> System.out.println("attitude " + p.time()));
        System.out.println(TelemetryReader.of(new Station()).read(Path.of(args[0]), handlers));
    }
}
