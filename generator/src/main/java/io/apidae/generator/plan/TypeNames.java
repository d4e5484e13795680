package io.apidae.generator.plan;

import com.palantir.javapoet.ClassName;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** The names of one package's classes, which differ by more than letter case, as some file systems need. */
public final class TypeNames {
    /** Windows has no files of these names; a handler's {@code onPacket} is for all packets. */
    private static final String RESERVED = "Packet Aux Con Nul Prn Com1 Com2 Com3 Com4 Lpt1 Lpt2 Lpt3";

    private static final Set<String> JAVA_LANG_USED = Set.of(
            "CharSequence",
            "Class",
            "Double",
            "Float",
            "IllegalArgumentException",
            "Long",
            "Math",
            "Override",
            "String");

    private final String packageName;
    private final NamePool pool = new NamePool(RESERVED, name -> name.toLowerCase(Locale.ROOT));
    private final Set<String> hiding = new TreeSet<>();

    public TypeNames(String packageName) {
        this.packageName = packageName;
    }

    public ClassName take(String descriptorName) {
        String name = pool.take(JavaNames.type(descriptorName));
        if (JAVA_LANG_USED.contains(name)) {
            hiding.add(name);
        }
        return ClassName.get(packageName, name);
    }

    /** Returns the names that hide a class of {@code java.lang}, which generated code must then spell out. */
    public Set<String> hidingJavaLang() {
        return Collections.unmodifiableSet(hiding);
    }
}
