package io.apidae.runtime.viterbi;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.apidae.runtime.annotation.Nullable;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds out whether the vector kernel can run, and would be fast. That kernel is compiled apart and loaded by name, so
 * that nobody who builds or runs without the incubator module is warned about it.
 */
final class VectorSupport {
    private static final Set<String> ARCHITECTURES = Set.of("amd64", "x86_64", "aarch64");
    private static final int MIN_LANES = 8;

    /** After these the compiler has been asked, and needs the core more. */
    private static final int ROUNDS_TO_QUEUE = 500;

    private static final int WARM_UP_GROUPS = 8;
    private static final long MOST_WARM_UP_NANOS = 60_000_000_000L;

    /** Compiled, the kernel takes a tenth of this for a group of steps; until then, many times more. */
    private static final long WARM_NANOS_PER_GROUP = 4000;

    private static final AtomicBoolean BEGUN = new AtomicBoolean();
    private static volatile boolean settled;
    private static volatile boolean warm;

    private VectorSupport() {}

    /** Tells whether {@link #kernelIfWarm} has its final answer. The first call starts the thread that finds it. */
    static boolean isSettled() {
        if (!BEGUN.get() && !BEGUN.getAndSet(true)) {
            Thread thread = new Thread(VectorSupport::warmUp, "apidae-viterbi-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return settled;
    }

    /** Returns a vector kernel that the JIT has compiled, or null. */
    static @Nullable Kernel kernelIfWarm() {
        return warm ? kernelIfPresent() : null;
    }

    private static void warmUp() {
        try {
            Kernel kernel = kernelIfFaster();
            long begun = System.nanoTime();
            long now = begun;
            for (int round = 0; kernel != null && !warm && now - begun < MOST_WARM_UP_NANOS; round++) {
                long before = System.nanoTime();
                kernel.forward(WARM_UP_GROUPS);
                now = System.nanoTime();
                warm = now - before < WARM_UP_GROUPS * WARM_NANOS_PER_GROUP;
                if (round > ROUNDS_TO_QUEUE) {
                    LockSupport.parkNanos(now - before);
                }
            }
        } finally {
            settled = true;
        }
    }

    /** Returns a vector kernel, or null where the packed one is the faster. */
    static @Nullable Kernel kernelIfFaster() {
        Kernel kernel = ARCHITECTURES.contains(System.getProperty("os.arch")) ? kernelIfPresent() : null;
        return kernel != null && kernel.batchBits() >= MIN_LANES * Kernel.SEGMENT && optimizingCompilerRuns()
                ? kernel
                : null;
    }

    /** Returns a vector kernel, or null if this JVM lacks the Vector API or has changed it. */
    static @Nullable Kernel kernelIfPresent() {
        try {
            Module api = Class.forName("jdk.incubator.vector.ShortVector").getModule();
            VectorSupport.class.getModule().addReads(api);
            Kernel kernel = Class.forName(VectorSupport.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            // Links every call now, while there is still a way back.
            kernel.forward(1);
            return kernel;
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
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
