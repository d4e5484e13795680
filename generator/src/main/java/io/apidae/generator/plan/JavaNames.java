package io.apidae.generator.plan;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Spells a descriptor's names as Java does. */
public final class JavaNames {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern SEPARATORS = Pattern.compile("[^A-Za-z0-9]+");
    private static final Pattern TYPE_AS_IT_IS = Pattern.compile("[A-Z][A-Za-z0-9]*");
    private static final int MAX_CONSTANT_LENGTH = 200;

    private JavaNames() {}

    /** {@code scan_angle} and {@code SCAN_ANGLE} give {@code scanAngle}. */
    public static String member(String name) {
        String camel = camel(name, "Field");
        int capitals = 1;
        // Of a leading acronym, as in "CRCValue", the last capital starts the next word.
        while (capitals < camel.length() && isUpper(camel, capitals) && !isLower(camel, capitals + 1)) {
            capitals++;
        }
        List<String> words = words(name);
        int lowered = words.isEmpty() || isLower(words.get(0), 0)
                ? 1
                : Math.min(capitals, words.get(0).length());
        return legal(camel.substring(0, lowered).toLowerCase(Locale.ROOT) + camel.substring(lowered));
    }

    /** {@code eng_pvt} and {@code ENG_PVT} give {@code EngPvt}; a name that suits Java stays as it is. */
    public static String type(String name) {
        return TYPE_AS_IT_IS.matcher(name).matches() ? name : legal(camel(name, "Unnamed"));
    }

    /** {@code Stand by} gives {@code STAND_BY}. */
    public static String constant(String label) {
        String joined = String.join("_", words(label)).toUpperCase(Locale.ROOT);
        return legal(
                joined.isEmpty() ? "UNNAMED" : joined.substring(0, Math.min(joined.length(), MAX_CONSTANT_LENGTH)));
    }

    /** Puts a word such as {@code has} ahead of a member's name. */
    public static String prefixed(String prefix, String member) {
        return prefix + Character.toUpperCase(member.charAt(0)) + member.substring(1);
    }

    private static String camel(String name, String otherwise) {
        StringBuilder camel = new StringBuilder();
        for (String word : words(name)) {
            if (!camel.isEmpty()
                    && Character.isDigit(word.charAt(0))
                    && Character.isDigit(camel.charAt(camel.length() - 1))) {
                camel.append('_');
            }
            boolean shouting = word.equals(word.toUpperCase(Locale.ROOT));
            camel.append(prefixed("", shouting ? word.toLowerCase(Locale.ROOT) : word));
        }
        return camel.isEmpty() ? otherwise : camel.toString();
    }

    private static List<String> words(String name) {
        String plain =
                MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return SEPARATORS.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
    }

    private static boolean isUpper(String text, int index) {
        return index < text.length() && Character.isUpperCase(text.charAt(index));
    }

    private static boolean isLower(String text, int index) {
        return index < text.length() && Character.isLowerCase(text.charAt(index));
    }

    private static String legal(String name) {
        if (Character.isDigit(name.charAt(0))) {
            return "_" + name;
        }
        return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) || name.equals("yield") ? name + "_" : name;
    }
}
