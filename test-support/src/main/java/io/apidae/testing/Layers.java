package io.apidae.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The layering rules of the module under test. Its package-info files are the only list of its arrows. */
public final class Layers {
    private static final String[] JDK = {"java..", "javax..", "jdk..", "com.sun.management..", "org.w3c..", "org.xml.."
    };

    static {
        // The rules need only the names of other modules' classes, and reading those takes seconds.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    }

    private final JavaClasses module = new ClassFileImporter().importPath("target/classes");
    private final Map<String, String> docs = new HashMap<>();

    /** Checks that there is no cycle, and that each package's doc names the packages of this module that it uses. */
    public void assertArrowsAreStated() {
        slices().matching("io.apidae.(**)").should().beFreeOfCycles().check(module);
        Map<String, String> unstated = new TreeMap<>();
        for (JavaClass type : module) {
            String from = type.getPackageName();
            String doc = docs.computeIfAbsent(from, Layers::docOf);
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass target = use.getTargetClass().getBaseComponentType();
                String to = target.getPackageName();
                if (module.contain(target.getName()) && !to.equals(from) && !allows(doc, to)) {
                    unstated.put(from + " -> " + to, use.getDescription());
                }
            }
        }
        assertThat(unstated)
                .as("remove these uses, or name each package as {@code name} in its user's package-info.java")
                .isEmpty();
    }

    /** Checks that the module uses nothing but the JDK and these packages. */
    public void assertUsesOnly(String... packages) {
        String[] allowed = Stream.concat(Stream.of(JDK), Stream.of(packages)).toArray(String[]::new);
        classes().should().onlyDependOnClassesThat().resideInAnyPackage(allowed).check(module);
    }

    /** Checks that the module uses only what others export to it. One with no module-info exports just its top package. */
    public void assertUsesOnlyExportsOf(String user, String... others) {
        for (String other : others) {
            String top = "io.apidae." + other;
            Path info = Path.of("..", other, "target/classes/module-info.class");
            Set<String> exported = new HashSet<>(Set.of(top));
            if (Files.exists(info)) {
                try {
                    exported = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(info))).exports().stream()
                            .filter(each ->
                                    !each.isQualified() || each.targets().contains(user))
                            .map(ModuleDescriptor.Exports::source)
                            .collect(Collectors.toSet());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            assertThat(module.stream()
                            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                            .map(use ->
                                    use.getTargetClass().getBaseComponentType().getPackageName())
                            .filter(name -> (name + ".").startsWith(top + "."))
                            .distinct())
                    .isSubsetOf(exported);
        }
    }

    /** Checks that a library is used from these packages alone. */
    public void assertConfined(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(module);
    }

    private static boolean allows(String doc, String used) {
        String name = used.substring(used.lastIndexOf('.') + 1);
        return name.equals("annotation")
                || doc.contains("{@code " + name + "}")
                || doc.matches(".*(any|every) other package.*");
    }

    private static String docOf(String name) {
        try {
            return Files.readString(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .replaceAll("[\\s*]+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException("each package needs a package-info.java", e);
        }
    }
}
