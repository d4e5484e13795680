package io.apidae.generator.compile;

import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Says that a generated class is more than the JVM's class files can hold. */
public final class ClassLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String LIMIT_CODES = "compiler.err.limit.";

    private final String className;
    private final String limit;

    private ClassLimitException(String className, String limit) {
        super(className + " passes the JVM's limit of " + limit);
        this.className = className;
        this.limit = limit;
    }

    static void throwIfAmong(List<Diagnostic<? extends JavaFileObject>> messages) {
        for (Diagnostic<? extends JavaFileObject> message : messages) {
            String code = String.valueOf(message.getCode());
            if (code.startsWith(LIMIT_CODES) && message.getSource() != null) {
                throw new ClassLimitException(
                        message.getSource().getName().replaceAll(".*/|\\.java$", ""),
                        limit(code.substring(LIMIT_CODES.length())));
            }
        }
    }

    private static String limit(String code) {
        if (code.startsWith("code")) {
            return "65,535 bytes of code in a method";
        }
        return code.startsWith("string") ? "65,535 bytes in a text" : "65,535 constants in a class";
    }

    /** Words the fault for the descriptor's author, given what each class was made from. */
    public String explain(Map<String, String> origins) {
        String origin = origins.getOrDefault(className, className);
        return origin + " is too large for Java: its class " + getMessage() + "; "
                + (limit.endsWith("text")
                        ? "shorten the text"
                        : origin.startsWith("mission")
                                ? "divide the mission"
                                : "gather some of its fields in structs or arrays");
    }
}
