package io.apidae.generator.code;

import com.palantir.javapoet.CodeBlock;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Javadoc lines in which a user's text stays text. */
public final class Docs {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}\\p{Cf}\\p{Z}]+");

    private Docs() {}

    /** Returns one sentence of the parts that are not empty. */
    public static CodeBlock line(String... parts) {
        String text = Arrays.stream(parts)
                .map(part -> SPACE.matcher(part).replaceAll(" ").strip().replaceFirst("\\.$", ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;")
                .replaceFirst("^/", "&#47;");
        return CodeBlock.of("$L.\n", escaped);
    }

    /** Returns what a definition says of itself, or else its name. */
    public static String meaning(String name, String doc) {
        return doc.isBlank() ? name : doc;
    }
}
