package io.apidae.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH with the given arguments, then the C peers, and prints each ratio whose two sides were both in that run. */
public final class Main {
    private record Ratio(String ours, String peer, String unit, double target) {}

    private static final List<Ratio> RATIOS = List.of(
            new Ratio("ViterbiBenchmark.vectors", "volk.spiral", "Mbit/s", 1.5),
            new Ratio("ViterbiBenchmark.avx2", "volk.spiral", "Mbit/s", 1.5),
            new Ratio("ViterbiBenchmark.packed", "libfec.viterbi", "Mbit/s", 3),
            new Ratio("BlockCodeBenchmark.c2", "itpp.c2", "Mbit/s", 150),
            new Ratio("BlockCodeBenchmark.ar4ja", "itpp.ar4ja", "Mbit/s", 150),
            new Ratio("BlockCodeBenchmark.turbo", "itpp.maxLog", "Mbit/s", 100),
            new Ratio("BlockCodeBenchmark.turbo", "itpp.logMap", "Mbit/s", 100),
            new Ratio("ReedSolomonBenchmark.clean", "libfec.clean", "MB/s", 20),
            new Ratio("ReedSolomonBenchmark.damaged", "libfec.damaged", "MB/s", 15),
            new Ratio("RiceBenchmark.apidae", "libaec", "Msample/s", 2),
            new Ratio("PacketBenchmark.generated", "PacketBenchmark.handWritten", "Mpacket/s", 0.9),
            new Ratio("PacketBenchmark.generated", "PacketBenchmark.kaitai", "Mpacket/s", 5),
            new Ratio("PacketBenchmark.generated", "PacketBenchmark.yamcs", "Mpacket/s", 100),
            new Ratio("CaduBenchmark.apidae", "CaduBenchmark.tmtc", "MB/s", 50));

    private static final List<NativePeer> NATIVE_PEERS = List.of(
            new NativePeer("volk.spiral", "volk-viterbi", NoisySymbols::new),
            new NativePeer("itpp.c2", "itpp-codes", NoisyCodewords::c2),
            new NativePeer("itpp.ar4ja", "itpp-codes", NoisyCodewords::ar4ja),
            new NativePeer("itpp.maxLog", "itpp-codes", () -> NoisyCodewords.turbo(NoisyCodewords.Decoder.MAX_LOG)),
            new NativePeer("itpp.logMap", "itpp-codes", () -> NoisyCodewords.turbo(NoisyCodewords.Decoder.LOG_MAP)),
            new NativePeer("libaec", "libaec-rice", ViirsZones::new),
            new NativePeer("libfec.viterbi", "libfec-viterbi", NoisySymbols::new),
            new NativePeer("libfec.clean", "libfec-rs", () -> new Codewords(0)),
            new NativePeer("libfec.damaged", "libfec-rs", () -> new Codewords(ReedSolomonBenchmark.ERRORS)));

    private static final double PEER_SECONDS = 2;

    private Main() {}

    public static void main(String[] args)
            throws CommandLineOptionException, RunnerException, IOException, InterruptedException {
        Map<String, Double> speeds = new HashMap<>();
        Map<String, Steady> steady = Steady.run(options(args));
        steady.forEach((name, figure) -> speeds.put(name, figure.speed()));
        for (NativePeer peer : NATIVE_PEERS) {
            if (RATIOS.stream().anyMatch(r -> r.peer().equals(peer.name()) && speeds.containsKey(r.ours()))) {
                peer.measure(PEER_SECONDS).ifPresent(speed -> speeds.put(peer.name(), speed));
            }
        }
        System.out.println();
        for (Ratio ratio : RATIOS) {
            Steady ours = steady.get(ratio.ours());
            System.out.printf(
                    Locale.ROOT,
                    "%-56s %s%s%n",
                    ratio.ours() + " / " + ratio.peer(),
                    outcome(ratio, speeds),
                    ours == null ? "" : "; steady after " + ours.seconds() + " s");
        }
    }

    /** Leaves out what cannot run on this machine. */
    private static Options options(String[] args) throws CommandLineOptionException {
        ChainedOptionsBuilder options = new OptionsBuilder().parent(new CommandLineOptions(args));
        if (!Files.isDirectory(Inputs.folder())) {
            System.err.println("benchmarks: no data folder at " + Inputs.folder() + "; name one in APIDAE_DATA");
            options.exclude("PacketBenchmark|CaduBenchmark|RiceBenchmark");
        }
        if (!PacketBenchmark.Kaitai.isBuilt()) {
            options.exclude("PacketBenchmark.kaitai");
        }
        if (!Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
            options.exclude("ViterbiBenchmark.avx2");
        }
        return options.build();
    }

    private static String outcome(Ratio ratio, Map<String, Double> speeds) {
        Double ours = speeds.get(ratio.ours());
        Double peer = speeds.get(ratio.peer());
        if (ours == null || peer == null) {
            return "not measured";
        }
        return String.format(
                Locale.ROOT,
                "%7.2f / %6.2f %-9s = %6.2f times; target %.1f %s",
                ours,
                peer,
                ratio.unit(),
                ours / peer,
                ratio.target(),
                ours / peer >= ratio.target() ? "met" : "MISSED");
    }
}
