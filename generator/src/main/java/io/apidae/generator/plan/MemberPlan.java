package io.apidae.generator.plan;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.TimeCode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names and Java types of one field's accessors, and of the state behind them. */
public record MemberPlan(
        Member member,
        String name,
        @Nullable ViewPlan nested,
        @Nullable EnumPlan labels) {
    List<String> methodNames() {
        List<String> names = new ArrayList<>(List.of(name));
        if (hasRaw()) {
            names.add(raw());
        }
        if (member.isOptional()) {
            names.add(has());
        }
        if (member.definition().calibration().limits() != null) {
            names.add(severity());
        }
        if (member.storage() instanceof Storage.Time time) {
            time.code().parts().forEach(part -> names.add(timePart(part)));
        }
        if (isText()) {
            names.add(textBytes());
        }
        if (member.isArray()) {
            IntStream.range(0, member.counts().size()).forEach(dimension -> names.add(count(dimension)));
            names.add(nested != null ? pooled() : JavaNames.prefixed("copy", name));
            if (hasRaw()) {
                names.add(JavaNames.prefixed("copy", raw()));
            }
        }
        return names;
    }

    /** Returns whether its value differs from its raw value, which then has an accessor of its own. */
    public boolean hasRaw() {
        return member.hasRaw();
    }

    public boolean isFlag() {
        return member.isFlag();
    }

    public boolean isText() {
        return member.storage() instanceof Storage.Run run && run.text() != null;
    }

    public boolean isTime() {
        return member.reading().epoch() != null;
    }

    /** Returns the accessor of the raw value, which is the only one where nothing is converted. */
    public String raw() {
        return hasRaw() ? name + "Raw" : name;
    }

    public String has() {
        return JavaNames.prefixed("has", name);
    }

    public String severity() {
        return name + "Severity";
    }

    public String textBytes() {
        return name + "Bytes";
    }

    public String timePart(TimeCode.Part part) {
        return JavaNames.prefixed(name, part.name());
    }

    /** Returns both the accessor and the variable of a dimension's size. */
    public String count(int dimension) {
        return name + "Count" + (dimension == 0 ? "" : dimension + 1);
    }

    /** Returns both the array of element flyweights and the method that takes one from it. */
    public String pooled() {
        return name + "Views";
    }

    /** Returns the variable of the one flyweight, time, run of bytes or codec that it reuses. */
    public String holder() {
        return name + "Holder";
    }

    public String present() {
        return name + "Present";
    }

    /** Returns the parameters that pick an element. */
    public List<String> indices() {
        int dimensions = member.counts().size();
        return dimensions == 1
                ? List.of("index")
                : IntStream.range(0, dimensions)
                        .mapToObj(i -> String.valueOf((char) ('i' + i)))
                        .toList();
    }

    /** Returns a call of one of its accessors that passes on the parameters. */
    public String call(String accessor) {
        return accessor + "(" + String.join(", ", indices()) + ")";
    }
}
