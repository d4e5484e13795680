package io.apidae.runtime;

import io.apidae.runtime.link.Link;
import io.apidae.testing.Seeds;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the tests in another JVM, and returns the lines that it prints. */
public final class Jvm {
    public static final String VECTORS = "--add-modules=jdk.incubator.vector";

    private Jvm() {}

    public static List<String> onClassPath(Class<?> main, String... options) throws Exception {
        return java(options, "-cp", home(Link.class) + File.pathSeparator + testClasses(), main.getName());
    }

    public static List<String> onModulePath(Class<?> main, String... options) throws Exception {
        String patch = "--patch-module=io.apidae.runtime=" + testClasses();
        return java(options, "-p", home(Link.class), patch, "-m", "io.apidae.runtime/" + main.getName());
    }

    private static String testClasses() throws Exception {
        return home(Jvm.class) + File.pathSeparator + home(Seeds.class);
    }

    private static String home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private static List<String> java(String[] options, String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
