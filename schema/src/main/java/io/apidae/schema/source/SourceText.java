package io.apidae.schema.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a user's text file in whichever encoding an editor or a spreadsheet saved it. */
public final class SourceText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u2060]");

    /** An accented letter, a sign or a dash in UTF-8, taken a byte at a time. */
    private static final Pattern UTF_8_BYTES = Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2\\x80[\\x80-\\xBF]");

    private SourceText() {}

    /** Returns the file's text without its byte-order mark, or nothing after reporting why it cannot be read. */
    public static Optional<String> read(Path file, Diagnostics diagnostics) {
        return readBytes(file, diagnostics).flatMap(bytes -> decode(bytes, file.toString(), diagnostics));
    }

    /** Opens what may be no file. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Optional<byte[]> readBytes(Path file, Diagnostics diagnostics) {
        if (Files.isDirectory(file)) {
            diagnostics.error(Place.of(file.toString()), "this is a folder, not a file");
            return Optional.empty();
        }
        return readBytes(file.toString(), () -> Files.newInputStream(file), diagnostics);
    }

    public static Optional<byte[]> readBytes(String name, Opener file, Diagnostics diagnostics) {
        String problem;
        try (InputStream in = file.open()) {
            byte[] bytes = in.readNBytes(Caps.FILE_BYTES + 1);
            if (bytes.length <= Caps.FILE_BYTES) {
                return Optional.of(bytes);
            }
            problem = "the file is larger than the limit of " + (Caps.FILE_BYTES >> 20) + " MB";
        } catch (NoSuchFileException e) {
            problem = "no such file";
        } catch (AccessDeniedException e) {
            problem = "permission denied";
        } catch (IOException e) {
            problem = "cannot be read: " + e.getMessage();
        }
        diagnostics.error(Place.of(name), problem);
        return Optional.empty();
    }

    public static Optional<String> decode(byte[] bytes, String file, Diagnostics diagnostics) {
        Charset charset = detect(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        String text = decoded.flip().toString();
        if (result.isError()) {
            Place place = endOf(file, text);
            boolean heldUtf8 = text.chars().anyMatch(c -> c > 0x7F);
            if (!charset.equals(StandardCharsets.UTF_8) || heldUtf8) {
                diagnostics.error(place, "the file is " + charset + " up to here, and then is not; save it as UTF-8");
                return Optional.empty();
            }
            text = new String(bytes, WINDOWS_1252);
            if (text.indexOf('\0') < 0 && holdsUtf8(bytes)) {
                diagnostics.error(place, "the file is not UTF-8 here, but is further on; save it as UTF-8");
                return Optional.empty();
            }
            if (text.indexOf('\0') < 0) {
                diagnostics.note(place, "the file is not UTF-8, so it is read as Windows-1252");
            }
        }
        if (text.indexOf('\0') >= 0) {
            diagnostics.error(Place.of(file), "this is a binary file, not text");
            return Optional.empty();
        }
        return Optional.of(withPlainSpaces(text));
    }

    /** Text pasted from a PDF or a web page brings spaces that look ordinary, or do not show at all. */
    public static String withPlainSpaces(String text) {
        return ODD_SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
    }

    /** Returns whether some bytes are far likelier to be UTF-8 than text in a Western code page. */
    public static boolean holdsUtf8(byte[] bytes) {
        return UTF_8_BYTES
                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .find();
    }

    /** UTF-16 shows by its mark, or by the zero half of an ASCII first character. */
    private static Charset detect(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (first == 0xFE && second == 0xFF) || (first == 0 && second != 0);
        return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** Returns the place just after some text. */
    public static Place endOf(String file, String text) {
        int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
        return new Place(file, line, text.length() - text.lastIndexOf('\n'));
    }
}
