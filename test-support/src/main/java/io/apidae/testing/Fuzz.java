package io.apidae.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Mutations of good input, in rounds that follow {@link Seeds}. */
public final class Fuzz {
    private static final Pattern TOKEN = Pattern.compile("\\w+|[^\\w\\s]");
    private static final Pattern NUMBER = Pattern.compile("\\b\\d+\\b");
    private static final List<String> NUMBERS =
            List.of(("0 1 2 3 7 8 9 16 31 32 33 63 64 65 255 2047 65536 -1 0.5 1e999 NaN"
                            + " 2147483647 2147483648 4294967296 9223372036854775807 -9223372036854775808 99999999999999999999")
                    .split(" ", -1));
    private static final String MARKS = "\"'()[]{}<>,;:.#&*!?|-+/%=\\$ \t\né";

    private Fuzz() {}

    /** One trial, which tells whether its input was accepted. */
    @FunctionalInterface
    public interface Round {
        boolean run(Random random) throws Exception;
    }

    /** Runs the rounds. Unless some are accepted and some refused, the mutations are too harsh or too mild to tell. */
    public static void run(String what, int briefRounds, Round round) {
        int rounds = Seeds.rounds(briefRounds);
        int[] accepted = {0};
        Seeds.each(briefRounds, seed -> accepted[0] += round.run(new Random(seed * 0x9E3779B97F4A7C15L)) ? 1 : 0);
        String counts = what + ": " + rounds + " rounds, " + accepted[0] + " accepted";
        if (accepted[0] == 0 || accepted[0] == rounds) {
            throw new AssertionError(counts);
        }
        System.out.println("fuzzed " + counts);
    }

    public static <T> T pick(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    /** Changes a number, a word, a mark or a line, once or twice. */
    public static String mutate(String seed, Random random) {
        String text = seed;
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
            if (tokens.isEmpty()) {
                break;
            }
            MatchResult token = pick(tokens, random);
            text = switch (random.nextInt(8)) {
                case 0, 1, 2 -> replace(text, numbers.isEmpty() ? token : pick(numbers, random), pick(NUMBERS, random));
                case 3 -> replace(text, token, "");
                case 4 -> replace(text, token, token.group() + MARKS.charAt(random.nextInt(MARKS.length())));
                case 5 -> repeatOrDropLine(text, token.start(), random.nextBoolean());
                default -> replace(text, token, like(token, tokens, random));
            };
        }
        return text;
    }

    private static String like(MatchResult token, List<MatchResult> tokens, Random random) {
        Predicate<MatchResult> isWord =
                each -> Character.isLetterOrDigit(each.group().charAt(0));
        return pick(
                        tokens.stream()
                                .filter(each -> isWord.test(each) == isWord.test(token))
                                .toList(),
                        random)
                .group();
    }

    private static String repeatOrDropLine(String text, int at, boolean repeat) {
        int start = text.lastIndexOf('\n', at) + 1;
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        return text.substring(0, repeat ? end : start) + text.substring(repeat ? start : end);
    }

    private static String replace(String text, MatchResult old, String fresh) {
        return text.substring(0, old.start()) + fresh + text.substring(old.end());
    }

    /** Flips, overwrites, cuts or repeats bytes, most often near the start, where sizes and counts are. */
    public static byte[] mutate(byte[] seed, Random random) {
        byte[] bytes = seed.clone();
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 160));
            int end = Math.min(bytes.length, at + 1 + random.nextInt(8));
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = random.nextBoolean() ? splice(bytes, at, end) : splice(bytes, end, at);
                case 2, 3 -> Arrays.fill(bytes, at, end, (byte) -random.nextInt(2));
                case 4 -> bytes[at] = (byte) random.nextInt();
                default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
        return bytes;
    }

    private static byte[] splice(byte[] bytes, int upTo, int resumeAt) {
        byte[] spliced = Arrays.copyOf(bytes, upTo + bytes.length - resumeAt);
        System.arraycopy(bytes, resumeAt, spliced, upTo, bytes.length - resumeAt);
        return spliced;
    }
}
