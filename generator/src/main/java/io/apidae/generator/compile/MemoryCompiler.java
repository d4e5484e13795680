package io.apidae.generator.compile;

import io.apidae.runtime.Mission;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler on generated source without touching the disk. */
public final class MemoryCompiler {
    private static final int MESSAGES_SHOWN = 5;

    private MemoryCompiler() {}

    /** Returns whether this Java runtime has a compiler. */
    public static boolean isAvailable() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    /**
     * Returns each class's bytes by its binary name.
     *
     * @throws ClassLimitException if a class is more than the JVM can hold
     * @throws IllegalStateException if there is no compiler, or the source does not compile
     */
    public static Map<String, byte[]> compile(Map<String, String> sources) {
        return compile(sources, List.of("-Xlint:none"));
    }

    /** Compiles with further options of javac. */
    public static Map<String, byte[]> compile(Map<String, String> sources, List<String> options) {
        return compile(sources, options, Map.of());
    }

    /** Compiles sources that may name classes which were compiled before. */
    public static Map<String, byte[]> compile(
            Map<String, String> sources, List<String> options, Map<String, byte[]> earlier) {
        if (!isAvailable()) {
            throw new IllegalStateException("this Java runtime has no compiler; use a JDK");
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        List<String> all = new ArrayList<>(List.of("-proc:none", "-implicit:none"));
        all.addAll(options);
        Map<String, byte[]> classes = new TreeMap<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(messages, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(runtimeLocation()));
            List<Source> units = sources.entrySet().stream()
                    .map(each -> new Source(each.getKey(), each.getValue()))
                    .toList();
            // Given no writer, javac prints a trace of its own when memory runs out.
            if (!call(compiler.getTask(
                    Writer.nullWriter(), new Output(files, earlier, classes), messages, all, null, units))) {
                ClassLimitException.throwIfAmong(messages.getDiagnostics());
                throw new IllegalStateException("the generated source does not compile:\n"
                        + messages.getDiagnostics().stream()
                                .limit(MESSAGES_SHOWN)
                                .map(Object::toString)
                                .collect(Collectors.joining("\n")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return classes;
    }

    private static boolean call(JavaCompiler.CompilationTask task) {
        try {
            return task.call();
        } catch (RuntimeException e) {
            if (e.getCause() instanceof VirtualMachineError exhausted) {
                throw exhausted;
            }
            throw e;
        }
    }

    /** Returns a loader of the classes, which sees the runtime that the caller sees. */
    public static ClassLoader load(Map<String, byte[]> classes) {
        return new ClassLoader(Mission.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    private static Path runtimeLocation() {
        try {
            return Path.of(Mission.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find the runtime's jar", e);
        }
    }

    private static URI uri(String className, JavaFileObject.Kind kind) {
        try {
            return new URI("memory", null, "/" + className.replace('.', '/') + kind.extension, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(className, e);
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(String className, String text) {
            super(uri(className, Kind.SOURCE), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class Compiled extends SimpleJavaFileObject {
        final String className;
        private final byte[] bytes;

        Compiled(String className, byte[] bytes) {
            super(uri(className, Kind.CLASS), Kind.CLASS);
            this.className = className;
            this.bytes = bytes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classes;

        private final Map<String, byte[]> earlier;

        Output(JavaFileManager files, Map<String, byte[]> earlier, Map<String, byte[]> classes) {
            super(files);
            this.earlier = earlier;
            this.classes = classes;
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            List<JavaFileObject> found = new ArrayList<>();
            super.list(location, packageName, kinds, recurse).forEach(found::add);
            if (location == StandardLocation.CLASS_PATH) {
                earlier.forEach((name, bytes) -> {
                    if (name.startsWith(packageName) && name.lastIndexOf('.') == packageName.length()) {
                        found.add(new Compiled(name, bytes));
                    }
                });
            }
            return found;
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof Compiled compiled ? compiled.className : super.inferBinaryName(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(uri(className, kind), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
