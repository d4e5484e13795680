package io.apidae.schema.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The usual names of checksums. Case and punctuation do not count, so {@code CRC-16/X-25} is {@code crc16x25}. */
public final class ChecksumNames {
    /** Width, polynomial, initial value, whether reflected, final XOR, and names. An {@code F} alone is all ones. */
    private static final String CRCS = """
            8 07 0 no 0 crc-8/smbus
            8 31 0 yes 0 crc-8/maxim-dow crc-8/maxim crc-8/dallas
            8 2F F no F crc-8/autosar
            8 1D F no F crc-8/sae-j1850
            8 D5 0 no 0 crc-8/dvb-s2
            8 07 F yes 0 crc-8/rohc
            8 07 0 no 55 crc-8/i-432-1 crc-8/itu
            8 9B F no 0 crc-8/cdma2000
            8 31 F no 0 crc-8/nrsc-5
            16 1021 F no 0 crc16 crc-16/ibm-3740 crc-16/ccitt-false crc-16/autosar
            16 1021 0 no 0 crc-16/xmodem crc-16/zmodem crc-16/acorn
            16 1021 0 yes 0 crc-16/kermit crc-16/ccitt-true
            16 1021 F yes F crc-16/x-25 crc-16/ibm-sdlc crc-16/iso-hdlc
            16 1021 F yes 0 crc-16/mcrf4xx
            16 1021 1D0F no 0 crc-16/aug-ccitt crc-16/spi-fujitsu
            16 1021 F no F crc-16/genibus
            16 1021 0 no F crc-16/gsm
            16 8005 0 yes 0 crc-16/arc crc-16/lha
            16 8005 F yes 0 crc-16/modbus
            16 8005 F yes F crc-16/usb
            16 8005 0 yes F crc-16/maxim-dow crc-16/maxim
            16 8005 0 no 0 crc-16/umts crc-16/buypass
            16 8005 F no 0 crc-16/cms
            16 3D65 0 yes F crc-16/dnp
            16 3D65 0 no F crc-16/en-13757
            16 8BB7 0 no 0 crc-16/t10-dif
            24 864CFB B704CE no 0 crc-24/openpgp
            24 864CFB 0 no 0 crc-24/lte-a crc-24q
            32 04C11DB7 F yes F crc32 crc-32/iso-hdlc crc-32/adccp crc-32/xz
            32 1EDC6F41 F yes F crc32c crc-32/iscsi crc-32/castagnoli
            32 04C11DB7 F no F crc-32/bzip2 crc-32/aal5
            32 04C11DB7 F no 0 crc-32/mpeg-2
            32 04C11DB7 0 no F crc-32/cksum crc-32/posix
            32 04C11DB7 F yes 0 crc-32/jamcrc
            32 F4ACFB13 F yes F crc-32/autosar
            32 814141AB 0 no 0 crc-32/aixm crc-32q
            64 42F0E1EBA9EA3693 0 no 0 crc-64/ecma-182
            64 42F0E1EBA9EA3693 F yes F crc-64/xz
            64 1B F yes F crc-64/go-iso""";

    private static final Map<String, ChecksumAlgorithm> BY_NAME = byName();

    private ChecksumNames() {}

    private static Map<String, ChecksumAlgorithm> byName() {
        Map<String, ChecksumAlgorithm> names = new LinkedHashMap<>();
        Stream.of(ChecksumAlgorithm.Sum.values()).forEach(sum -> names.put(sum.label(), sum));
        for (String line : CRCS.lines().toList()) {
            List<String> words = List.of(line.split(" ", -1));
            int width = Integer.parseInt(words.get(0));
            boolean reflected = words.get(3).equals("yes");
            ChecksumAlgorithm.Crc crc = new ChecksumAlgorithm.Crc(
                    width,
                    hex(words.get(1), width),
                    hex(words.get(2), width),
                    reflected,
                    reflected,
                    hex(words.get(4), width));
            words.subList(5, words.size()).forEach(name -> names.put(name, crc));
        }
        return names;
    }

    private static long hex(String digits, int width) {
        return digits.equals("F") ? -1L >>> -width : Long.parseUnsignedLong(digits, 16);
    }

    /** Finds a checksum. A CRC's name may be only its last part, as in {@code kermit}, if it has the given width. */
    public static Optional<ChecksumAlgorithm> find(String name, int width) {
        return Stream.of(plain(name), "crc" + width + plain(name))
                .flatMap(wanted -> BY_NAME.entrySet().stream()
                        .filter(each -> plain(each.getKey()).equals(wanted)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns the main name of each checksum that has a width. */
    public static List<String> suiting(int width) {
        return BY_NAME.values().stream()
                .filter(each -> each.widths().contains(width))
                .flatMap(each -> Stream.ofNullable(of(each)))
                .distinct()
                .toList();
    }

    static @Nullable String of(ChecksumAlgorithm algorithm) {
        return BY_NAME.entrySet().stream()
                .filter(each -> each.getValue().equals(algorithm))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_/ ]", "");
    }
}
