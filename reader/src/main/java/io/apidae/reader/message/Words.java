package io.apidae.reader.message;

/** Numbers as messages show them, the same in every locale. */
public final class Words {
    private Words() {}

    /** Returns a count with commas between its thousands. */
    public static String number(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int i = text.length() - 3; i > (count < 0 ? 1 : 0); i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** Returns "1 frame" or "1,024 frames". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
