package io.apidae.runtime.link;

/** Links by the names of their codes: {@code turbo-1/4}, {@code ar4ja-1/2}, {@code c2}, {@code conv-3/4}, {@code rs+conv-3/4}. */
final class CodedLinks {
    private CodedLinks() {}

    static Link.Builder coded(String code) {
        Link.Builder link = Link.builder(code);
        if (!code.contains("conv")) {
            return link.blockCode(blockCode(code));
        }
        link.sync(0x1ACFFC1DL, 32).punctured(digit(code, 3), digit(code, 1));
        return code.startsWith("rs") ? link.reedSolomon(223, 5, Link.Basis.DUAL, 0) : link;
    }

    static BlockCode blockCode(String code) {
        if (code.equals("c2")) {
            return BlockCode.c2();
        }
        return code.startsWith("turbo")
                ? BlockCode.turbo(1, digit(code, 1))
                : BlockCode.ar4ja(digit(code, 3), digit(code, 1));
    }

    /** Returns the noise, in symbol amplitudes, at an Eb/N0 that pays for the codes and not for the marker. */
    static double sigma(Link link, double decibels) {
        double rate = link.codeRate() * (link.name().startsWith("rs") ? 223 / 255.0 : 1);
        return Math.sqrt(1 / (2 * rate * Math.pow(10, decibels / 10)));
    }

    private static int digit(String code, int fromEnd) {
        return code.charAt(code.length() - fromEnd) - '0';
    }
}
