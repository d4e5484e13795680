package io.apidae.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yamcs.utils.TimeEncoding;

/** Compares every value that Apidae and Yamcs decode from the XTCE samples. */
public final class CompareXtce {
    private static final int SHOWN = 25;

    private static final int SIMULATED = 5000;

    /**
     * A file or a folder of XTCE.
     *
     * @param packets a file of them, or null for simulated ones
     * @param mend edits Yamcs's copy, where it refuses a file as it is
     */
    private record Sample(String name, @Nullable String packets, String root, UnaryOperator<String> mend) {
        Sample(String name, @Nullable String packets, String root) {
            this(name, packets, root, UnaryOperator.identity());
        }

        /** The file that the others nest in, or that defines the types, comes first. */
        List<Path> files() throws IOException {
            try (Stream<Path> all =
                    Files.walk(packets == null ? Inputs.folder().resolve("xtce/" + name) : xtce(name))) {
                return all.filter(file -> file.toString().endsWith(".xml"))
                        .sorted(Comparator.comparing(
                                        (Path file) -> !file.toString().endsWith("header.xml"))
                                .thenComparing(Comparator.naturalOrder()))
                        .toList();
            }
        }
    }

    private static final List<Sample> SAMPLES = List.of(
            new Sample("noaa20-apid11", "snpp/noaa20-apid11.pkts", "CCSDSPacket"),
            new Sample(
                    "imap-hit", "xtce/imap-hit.pkts", "CCSDSPacket", text -> text.replaceAll("(HIT_[A-Z]+)\\.", "$1_")),
            new Sample("ctim", "xtce/ctim.pkts", "CCSDSTelemetryPacket"),
            new Sample("idex", "xtce/idex.pkts", "CCSDSPacket"),
            new Sample(
                    "wild/imap-mag",
                    null,
                    "CCSDSPacket",
                    text -> text.replaceAll("(MAG_[A-Za-z0-9_]+)\\.", "$1_")
                            .replace("encoding=\"signed\"", "encoding=\"twosComplement\"")),
            new Sample(
                    "wild/peaksat",
                    null,
                    "primary_header_TM",
                    text -> text.replace("maxSizeInBits=\"64\"", "maxSizeInBits=\"4096\"")),
            new Sample("wild/scsat1", null, "SCSAT1/csp_message"),
            new Sample(
                    "wild/yamcs-pus",
                    null,
                    "ccsds",
                    text -> text.replaceFirst(
                            "(?s)<AbsoluteTimeParameterType name=\"PusTimeType\">.*?</AbsoluteTimeParameterType>",
                            "<IntegerParameterType name='PusTimeType' signed='false' sizeInBits='64'><IntegerDataEncoding sizeInBits='64'/></IntegerParameterType>")));

    /** Files with no data, and one that Yamcs refuses even without its deliberate errors. */
    private static final List<String> ONLY_LOADED =
            List.of("bogussat-2", "fprime-ref", "imap-glows", "imap-lo", "libera-pec");

    private final PrintStream out = System.out;
    private boolean failed;

    private CompareXtce() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Logger.getLogger("").setLevel(Level.WARNING);
        TimeEncoding.setUp();
        CompareXtce run = new CompareXtce();
        for (Sample sample : SAMPLES) {
            if (args.length == 0 || List.of(args).contains(sample.name)) {
                run.compare(sample);
            }
        }
        for (String name : ONLY_LOADED) {
            try {
                YamcsPeer.load(xtce(name));
                run.out.println(name + ": not compared; Yamcs loads it");
            } catch (RuntimeException e) {
                run.out.println(name + ": not compared; Yamcs cannot load it: " + cause(e));
            }
        }
        System.exit(run.failed ? 1 : 0);
    }

    private static Path xtce(String name) {
        return Inputs.folder().resolve("xtce/" + name + ".xml");
    }

    private static String cause(Throwable e) {
        String message = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
        return e.getCause() != null ? cause(e.getCause()) : message.substring(0, Math.min(message.length(), 160));
    }

    private void compare(Sample sample) throws IOException, InterruptedException {
        List<Path> files = sample.files();
        YamcsValues yamcs;
        try {
            yamcs = new YamcsValues(
                    YamcsPeer.load(files, files.get(0).toString().endsWith("header.xml"), sample.mend), sample.root);
        } catch (RuntimeException e) {
            out.println(sample.name + ": Yamcs cannot load it: " + cause(e));
            failed = true;
            return;
        }
        ApidaeValues apidae = new ApidaeValues(files, yamcs.containers);
        List<byte[]> packets = sample.packets == null ? simulate(files) : split(Inputs.read(sample.packets));
        Map<String, Integer> explained = new TreeMap<>();
        Map<String, String> unexplained = new LinkedHashMap<>();
        long equal = 0;
        long wrong = 0;
        for (int i = 0; i < packets.size(); i++) {
            Decoded ours = apidae.decode(packets.get(i));
            List<Difference> differences = new ArrayList<>();
            Decoded theirs = yamcs.decode(packets.get(i));
            ours.mergeRepeats(theirs);
            equal += Difference.collect(ours, theirs, differences);
            for (Difference difference : differences) {
                String reason = Explanations.of(difference);
                if (reason != null) {
                    explained.merge(reason, 1, Integer::sum);
                } else {
                    wrong++;
                    unexplained.putIfAbsent(
                            difference.key(), "packet " + i + ": " + difference + " " + ours.problems());
                }
            }
        }
        out.println(sample.name + ": " + packets.size() + " packets, " + equal + " values equal, " + wrong
                + " unexplained");
        explained.forEach((reason, count) -> out.println("  " + count + " " + reason));
        unexplained.values().stream().limit(SHOWN).forEach(each -> out.println("  UNEXPLAINED " + each));
        failed |= wrong > 0 || equal == 0;
    }

    private static List<byte[]> simulate(List<Path> files) throws IOException, InterruptedException {
        List<Object> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("apidae.root", "."), "apidae"),
                "simulate",
                "--framing=datagram",
                "--seed=1",
                "--count=" + SIMULATED));
        files.forEach(file -> words.add("--schema=" + file));
        return Program.of(words.toArray()).lines().stream()
                .map(HexFormat.of()::parseHex)
                .toList();
    }

    private static List<byte[]> split(byte[] bytes) {
        List<byte[]> packets = new ArrayList<>();
        int start = 0;
        while (start < bytes.length) {
            int end = start + 7 + ByteBuffer.wrap(bytes).getChar(start + 4);
            if (end > bytes.length) {
                throw new IllegalArgumentException("the packet at byte " + start + " is cut short");
            }
            packets.add(Arrays.copyOfRange(bytes, start, end));
            start = end;
        }
        return packets;
    }
}
