package io.apidae.generator.compile;

import java.util.Map;

/** Finds out, ahead of a build's own compiler, whether generated classes fit the JVM's limits. */
public final class ClassLimits {
    // No source this short comes near 65,535 constants, or 65,535 bytes of code.
    private static final int SAFE_CLASS_CHARACTERS = 400_000;
    private static final int SAFE_MEMBER_CHARACTERS = 30_000;

    private ClassLimits() {}

    /**
     * Compiles the sources if any is large enough to be in doubt, since only a compiler can tell.
     *
     * @throws ClassLimitException if a class does not fit
     */
    public static void check(Map<String, String> sources) {
        if (MemoryCompiler.isAvailable() && sources.values().stream().anyMatch(ClassLimits::isInDoubt)) {
            MemoryCompiler.compile(sources);
        }
    }

    private static boolean isInDoubt(String source) {
        if (source.length() > SAFE_CLASS_CHARACTERS) {
            return true;
        }
        // Blank lines part the members. The initialisers of all fields end up in one method, so they count as one.
        int fields = 0;
        for (String member : source.split("\n\n", -1)) {
            fields += member.endsWith(";") && member.contains(" = ") ? member.length() : 0;
            if (Math.max(fields, member.length()) > SAFE_MEMBER_CHARACTERS) {
                return true;
            }
        }
        return false;
    }
}
