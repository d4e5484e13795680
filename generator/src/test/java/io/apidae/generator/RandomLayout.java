package io.apidae.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Makes a random packet as YAML, along with the steps by which a naive reader takes it. */
final class RandomLayout {
    private static final List<String> KINDS =
            List.of("u", "u", "i", "i", "sm", "oc", "bool", "bcd", "ubcd", "mil", "f");

    private final Random random;
    private final boolean wholeBytes;
    private int names;

    /** The keys of one entry, without braces, and how to read it. */
    record Part(String name, String keys, Consumer<NaiveReader> read) {}

    RandomLayout(Random random) {
        this.random = random;
        this.wholeBytes = random.nextInt(3) == 0;
    }

    Part packet() {
        boolean little = random.nextBoolean();
        List<Part> parts = fields(0, little, List.of());
        if (random.nextBoolean()) {
            int element = width(1);
            int last = width(1);
            parts.add(array(number("u", element, little), "rest", List.of(in -> in.fitting(element, last))));
            parts.add(number("u", last, little));
        }
        return struct("", little, parts);
    }

    private static Part struct(String name, boolean little, List<Part> parts) {
        String list = parts.stream().map(part -> "{" + part.keys() + "}").collect(Collectors.joining(", "));
        return new Part(
                name,
                endian(little) + ", fields: [" + list + "]",
                in -> parts.forEach(part -> part.read().accept(in)));
    }

    private static String endian(boolean little) {
        return little ? "endian: little" : "endian: big";
    }

    /** Each struct starts with two bits that its own fields, and those of structs within it, may depend on. */
    private List<Part> fields(int depth, boolean little, List<String> outer) {
        String own = "n" + names++;
        List<String> selectors = new ArrayList<>(outer);
        selectors.add(own);
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(own, "name: " + own + ", type: u2", in -> {
            in.selectors.put(own, in.bits(2, false).intValue());
            in.values.add(own + "=" + in.selector(own));
        }));
        if (wholeBytes) {
            parts.add(new Part("", "spare: 6", in -> in.spare(6)));
        }
        for (int left = 1 + random.nextInt(depth == 0 ? 9 : 3); left > 0; left--) {
            parts.add(entry(depth, little, selectors));
        }
        return parts;
    }

    private Part entry(int depth, boolean little, List<String> selectors) {
        String n = pick(selectors);
        int bits = width(1);
        if (random.nextInt(10) == 0) {
            List<Part> cases = List.of(element(depth, little, selectors), number(little), number(little));
            String keys = String.format(
                    "switch: %s, cases: {0: {%s}, 1..2: {%s}, else: {%s}}",
                    n, cases.get(0).keys(), cases.get(1).keys(), cases.get(2).keys());
            return new Part(
                    "", keys, in -> cases.get((in.selector(n) + 1) / 2).read().accept(in));
        }
        Part part = switch (random.nextInt(14)) {
            case 0 -> new Part("", "spare: " + bits, in -> in.spare(bits));
            case 1 -> new Part("", "spare: " + bits + " * " + n, in -> in.spare(bits * in.selector(n)));
            case 2 -> bytes("size: " + n, in -> 8 * in.selector(n));
            case 3, 4 -> array(element(depth, little, selectors), "3", List.of(in -> 3));
            case 5, 6 -> array(element(depth, little, selectors), n, List.of(in -> in.selector(n)));
            case 7 ->
                array(element(depth, little, selectors), "[2, " + n + "]", List.of(in -> 2, in -> in.selector(n)));
            case 8 -> array(number(little), "[" + n + ", 2, 3]", List.of(in -> in.selector(n), in -> 2, in -> 3));
            default -> element(depth, little, selectors);
        };
        if (random.nextInt(5) > 0) {
            return part;
        }
        String flag = pick(selectors);
        return new Part(part.name(), part.keys() + ", if: " + flag + " != 1", in -> {
            if (in.selector(flag) != 1) {
                part.read().accept(in);
            }
        });
    }

    private static Part array(Part element, String count, List<ToIntFunction<NaiveReader>> dimensions) {
        return new Part(element.name(), element.keys() + ", count: " + count, in -> repeat(in, element, dimensions));
    }

    private static void repeat(NaiveReader in, Part element, List<ToIntFunction<NaiveReader>> dimensions) {
        if (dimensions.isEmpty()) {
            element.read().accept(in);
            return;
        }
        int count = dimensions.get(0).applyAsInt(in);
        in.values.add(element.name() + "#" + count);
        for (int i = 0; i < count; i++) {
            repeat(in, element, dimensions.subList(1, dimensions.size()));
        }
    }

    private Part element(int depth, boolean little, List<String> selectors) {
        int choice = random.nextInt(10);
        if (choice < 3 && depth < 2) {
            boolean order = random.nextBoolean();
            Part struct = struct("s" + names++, order, fields(depth + 1, order, selectors));
            return new Part(struct.name(), "name: " + struct.name() + ", " + struct.keys(), struct.read());
        }
        if (choice == 3) {
            int bits = width(1);
            return bytes("bits: " + bits, in -> bits);
        }
        return choice == 4 ? word(little) : number(little);
    }

    private Part bytes(String size, ToIntFunction<NaiveReader> bits) {
        String name = "b" + names++;
        return new Part(name, "name: " + name + ", type: bytes, " + size, in -> {
            int width = bits.applyAsInt(in);
            String hex = in.bits(width, false).setBit((width + 7) / 8 * 8).toString(16);
            in.values.add(name + "=" + hex.substring(1));
        });
    }

    private Part word(boolean little) {
        String name = "w" + names++;
        int width = width(4);
        int first = 1 + random.nextInt(width - 2);
        int second = width - first;
        boolean lsb = random.nextBoolean();
        String keys = "name: " + name + ", type: u" + width + ", bit0: " + (lsb ? "lsb" : "msb")
                + ", parts: [{name: p, bits: 0.." + (first - 1) + "}, {name: q, type: i" + second + ", bits: " + first
                + ".." + (width - 1) + "}]";
        return new Part(name, keys, in -> {
            BigInteger word = in.bits(width, little);
            in.values.add("p=" + NaiveReader.cut(word, lsb ? 0 : second, first));
            in.values.add("q=" + NaiveReader.interpret("i", second, NaiveReader.cut(word, lsb ? first : 0, second)));
        });
    }

    private Part number(boolean little) {
        String kind = pick(KINDS);
        int width = switch (kind) {
            case "bcd" -> (width(1) + 3) / 4 * 4;
            case "ubcd" -> (width(1) + 7) / 8 * 8;
            case "mil" -> pick(List.of(32, 48));
            case "f" -> pick(List.of(16, 32, 64));
            default -> width(2);
        };
        if (width % 8 != 0 || random.nextBoolean()) {
            return number(kind, width, little);
        }
        Part part = number(kind, width, !little);
        return new Part(part.name(), part.keys() + ", " + endian(!little), part.read());
    }

    private Part number(String kind, int width, boolean little) {
        String name = "x" + names++;
        return new Part(
                name,
                "name: " + name + ", type: " + kind + width,
                in -> in.values.add(name + "=" + in.number(kind, width, little)));
    }

    private int width(int least) {
        return wholeBytes || random.nextInt(3) == 0 ? 8 + 8 * random.nextInt(8) : least + random.nextInt(65 - least);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
