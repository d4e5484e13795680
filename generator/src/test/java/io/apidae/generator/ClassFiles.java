package io.apidae.generator;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Measures methods in a class file (JVMS, chapter 4). */
final class ClassFiles {
    private ClassFiles() {}

    /** Returns the most bytecode in any method but the initializers, which run once. */
    static int longestMethod(byte[] classFile) {
        ByteBuffer in = ByteBuffer.wrap(classFile).position(8);
        String[] texts = constantPool(in);
        skip(in, 6);
        skip(in, 2 * in.getChar());
        longestCode(in, texts); // The fields have the form of methods.
        return longestCode(in, texts);
    }

    private static String[] constantPool(ByteBuffer in) {
        String[] texts = new String[in.getChar()];
        int slot = 1;
        while (slot < texts.length) {
            int tag = in.get();
            int size = switch (tag) {
                case 1 -> in.getChar();
                case 5, 6 -> 8;
                case 7, 8, 16 -> 2;
                case 15 -> 3;
                default -> 4;
            };
            byte[] content = new byte[size];
            in.get(content);
            texts[slot] = new String(content, StandardCharsets.UTF_8);
            slot += tag == 5 || tag == 6 ? 2 : 1;
        }
        return texts;
    }

    private static int longestCode(ByteBuffer in, String[] texts) {
        int longest = 0;
        for (int members = in.getChar(); members > 0; members--) {
            skip(in, 2);
            boolean initializer = texts[in.getChar()].startsWith("<");
            skip(in, 2);
            for (int attributes = in.getChar(); attributes > 0; attributes--) {
                boolean code = texts[in.getChar()].equals("Code");
                int size = in.getInt();
                if (code && !initializer) {
                    longest = Math.max(longest, in.getInt(in.position() + 4));
                }
                skip(in, size);
            }
        }
        return longest;
    }

    private static void skip(ByteBuffer in, int bytes) {
        in.position(in.position() + bytes);
    }
}
