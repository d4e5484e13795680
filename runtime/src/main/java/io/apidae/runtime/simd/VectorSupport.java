package io.apidae.runtime.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import io.apidae.runtime.annotation.Nullable;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/**
 * Finds out whether a vector kernel can run, and has it compiled. Such a kernel is built apart and loaded by name, so
 * that nobody who builds or runs without the incubator module is warned about it. Vector code is slow, and allocates,
 * until the JIT has compiled it, so another thread runs it until it allocates no more.
 *
 * @param <K> what the kernel has in common with its plain form
 */
public final class VectorSupport<K> {
    private static final Set<String> ARCHITECTURES = Set.of("amd64", "x86_64", "aarch64");
    private static final int LEAST_VECTOR_BITS = 128;

    /** After this the compiler has been asked, and needs the core more. */
    private static final long NANOS_TO_QUEUE = 200_000_000;

    private static final long MOST_WARM_UP_NANOS = 60_000_000_000L;

    private final Class<K> type;
    private final String name;
    private final Function<K, Runnable> exercise;
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile boolean settled;
    private volatile boolean warm;

    /**
     * Names a kernel in the package of its type.
     *
     * @param exercise makes a short job that takes every branch of a kernel, and allocates nothing itself
     */
    public VectorSupport(Class<K> type, String name, Function<K, Runnable> exercise) {
        this.type = type;
        this.name = name;
        this.exercise = exercise;
    }

    /** Tells whether {@link #kernelIfWarm} has its final answer. The first call starts the thread that finds it. */
    public boolean isSettled() {
        if (!begun.get() && !begun.getAndSet(true)) {
            Thread thread = new Thread(this::warmUp, "apidae-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return settled;
    }

    /** Returns a kernel that the JIT has compiled, or null. */
    public @Nullable K kernelIfWarm() {
        return warm ? create() : null;
    }

    private void warmUp() {
        try {
            loadModule();
            K kernel = kernelIfFaster();
            if (kernel != null && ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads) {
                Runnable job = exercise.apply(kernel);
                long start = System.nanoTime();
                for (long now = start; !warm && now - start < MOST_WARM_UP_NANOS; now = System.nanoTime()) {
                    long allocated = threads.getCurrentThreadAllocatedBytes();
                    job.run();
                    warm = allocated >= 0 && allocated == threads.getCurrentThreadAllocatedBytes();
                    if (now - start > NANOS_TO_QUEUE) {
                        LockSupport.parkNanos(System.nanoTime() - now);
                    }
                }
            }
        } finally {
            settled = true;
        }
    }

    /**
     * The JVM's own flag, {@code --add-modules}, prints a warning that cannot be silenced. A program that exports
     * {@code jdk.internal.module} to the runtime, as the command does, has the module loaded as an agent's would be.
     */
    private static void loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException notGranted) {
            // The module is then there only if the flag was given.
        }
    }

    /** Returns a kernel, or null where the plain one is the faster. */
    public @Nullable K kernelIfFaster() {
        K kernel = ARCHITECTURES.contains(System.getProperty("os.arch")) ? kernelIfPresent() : null;
        return kernel != null && hasWideVectors() && optimizingCompilerRuns() ? kernel : null;
    }

    /** Returns a kernel, or null if this JVM lacks the Vector API or has changed it. */
    public @Nullable K kernelIfPresent() {
        try {
            K kernel = create();
            if (kernel != null) {
                // Links every call now, while there is still a way back.
                exercise.apply(kernel).run();
            }
            return kernel;
        } catch (LinkageError changed) {
            return null;
        }
    }

    private @Nullable K create() {
        try {
            type.getModule()
                    .addReads(Class.forName("jdk.incubator.vector.ShortVector").getModule());
            return Class.forName(type.getPackageName() + "." + name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
        }
    }

    private static boolean hasWideVectors() {
        try {
            Class<?> shape = Class.forName("jdk.incubator.vector.VectorShape");
            return (int) shape.getMethod("vectorBitSize")
                            .invoke(shape.getMethod("preferredShape").invoke(null))
                    >= LEAST_VECTOR_BITS;
        } catch (ReflectiveOperationException changed) {
            return false;
        }
    }

    /** Only HotSpot's C2 turns the API into vector instructions. Elsewhere it allocates, and is many times slower. */
    private static boolean optimizingCompilerRuns() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && is(vm, "UseCompiler", "true")
                    && is(vm, "TieredStopAtLevel", "4")
                    && !is(vm, "CompilationMode", "quick-only")
                    && !is(vm, "UseJVMCICompiler", "true")
                    && !System.getProperty("java.vm.info", "").contains("emulated-client");
        } catch (IllegalArgumentException | LinkageError notHotSpotOrNoManagementModule) {
            return false;
        }
    }

    private static boolean is(HotSpotDiagnosticMXBean vm, String option, String value) {
        try {
            return vm.getVMOption(option).getValue().equals(value);
        } catch (IllegalArgumentException noSuchOption) {
            return false;
        }
    }
}
