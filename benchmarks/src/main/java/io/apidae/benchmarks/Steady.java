package io.apidae.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * A benchmark's speed once it has stopped rising. JMH runs it from cold in short rounds, and again for twice as long if it is still rising at the end.
 *
 * @param speed operations per microsecond: the median of the rounds from then on
 * @param seconds how long the slowest fork took to reach nine tenths of it
 */
record Steady(double speed, double seconds) {
    private static final int ROUND_MILLIS = 200;
    private static final int LEAST_ROUNDS = 20;
    private static final int MOST_ROUNDS = 160;
    private static final double NEAR = 0.9;

    /** Runs the benchmarks that the options pick, and returns their figures by class and method. */
    static Map<String, Steady> run(Options options) throws RunnerException {
        Map<String, Steady> found = new TreeMap<>();
        List<String> settled = new ArrayList<>();
        boolean rising = true;
        for (int rounds = options.getMeasurementIterations().orElse(LEAST_ROUNDS);
                rising && rounds <= MOST_ROUNDS;
                rounds *= 2) {
            ChainedOptionsBuilder timed = new OptionsBuilder()
                    .parent(options)
                    .warmupIterations(0)
                    .measurementIterations(rounds)
                    .measurementTime(TimeValue.milliseconds(ROUND_MILLIS))
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .shouldFailOnError(true);
            settled.forEach(name -> timed.exclude(name + "$"));
            rising = false;
            for (RunResult run : new Runner(timed.build()).run()) {
                List<double[]> forks = run.getBenchmarkResults().stream()
                        .map(fork -> fork.getIterationResults().stream()
                                .mapToDouble(round -> round.getPrimaryResult().getScore())
                                .toArray())
                        .toList();
                String name = run.getParams().getBenchmark().replace(Steady.class.getPackageName() + ".", "");
                found.put(name, of(forks));
                if (forks.stream().anyMatch(Steady::isRising)) {
                    rising = true;
                } else {
                    settled.add(name);
                }
            }
        }
        return found;
    }

    static Steady of(List<double[]> forks) {
        DoubleStream.Builder warm = DoubleStream.builder();
        int longest = 0;
        for (double[] rounds : forks) {
            double last = median(rounds, rounds.length * 3 / 4, rounds.length);
            int first = 0;
            while (rounds[first] < NEAR * last) {
                first++;
            }
            longest = Math.max(longest, first);
            Arrays.stream(rounds, first, rounds.length).forEach(warm);
        }
        double[] all = warm.build().toArray();
        return new Steady(median(all, 0, all.length), longest * ROUND_MILLIS / 1e3);
    }

    static boolean isRising(double[] rounds) {
        int count = rounds.length;
        return count >= 4 && median(rounds, count / 2, count * 3 / 4) < NEAR * median(rounds, count * 3 / 4, count);
    }

    private static double median(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sorted().toArray()[(to - from) / 2];
    }
}
