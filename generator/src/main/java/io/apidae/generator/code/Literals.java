package io.apidae.generator.code;

import com.palantir.javapoet.CodeBlock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers and long texts as Java literals. */
public final class Literals {
    /** A class file holds 65,535 bytes in one string, and a character takes up to three. */
    private static final int PIECE = 20_000;

    private Literals() {}

    /** Returns the fewest digits that give this double back: the same on every JDK, unlike {@code Double.toString}. */
    public static String decimal(double value) {
        if (value == 0) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal shortest = exact;
        for (int digits = 1; digits <= 17; digits++) {
            shortest = exact.round(new MathContext(digits));
            if (Double.parseDouble(shortest.toString()) == value) {
                break;
            }
        }
        shortest = shortest.stripTrailingZeros();
        boolean whole = shortest.scale() <= 0 && Math.abs(value) < 1e15;
        String text = whole ? shortest.toPlainString() : shortest.toString();
        return text.contains(".") || text.contains("E") ? text : text + ".0";
    }

    /** Returns a text as arguments for a {@code String...} parameter. */
    public static CodeBlock pieces(String text) {
        List<CodeBlock> pieces = new ArrayList<>();
        for (int at = 0; at < text.length() || at == 0; at += PIECE) {
            pieces.add(CodeBlock.of("$S", text.substring(at, Math.min(text.length(), at + PIECE))));
        }
        return CodeBlock.join(pieces, ",$W");
    }

    /** Cuts a list into runs of at most so many, to keep each method within the JIT's limit. */
    public static <T> List<List<T>> batches(List<T> all, int size) {
        return IntStream.range(0, (all.size() + size - 1) / size)
                .mapToObj(i -> all.subList(i * size, Math.min(all.size(), (i + 1) * size)))
                .toList();
    }
}
