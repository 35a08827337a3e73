package org.pitchbench.engine.internal.kernel;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.pitchbench.SettingsException;

/** Chooses the kernel once: the vector twin where it can run, unless the property {@value #PROPERTY} names one. */
public final class Kernels {
    public static final String VECTOR = "vector";
    public static final String SCALAR = "scalar";
    public static final String PROPERTY = "pitchbench.kernel";

    private static final String MODULE = "jdk.incubator.vector";

    private Kernels() {}

    /** A new instance of the chosen kernel. */
    public static Kernel create() {
        return create(chosenName());
    }

    /** A new instance of one twin, for tests and benchmarks that set them side by side. */
    public static Kernel create(String name) {
        if (name.equals(SCALAR)) {
            return new ScalarKernel();
        }
        if (!name.equals(VECTOR)) {
            throw new SettingsException(
                    "there is no kernel '" + name + "'", "Set " + PROPERTY + " to vector or scalar");
        }
        try {
            return newVectorKernel();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new SettingsException(
                    "the vector kernel cannot run: " + vectorObstacle().orElse(e.toString()),
                    "Mend that, or set " + PROPERTY + " to scalar");
        }
    }

    /**
     * A loop that does as many multiply-adds as it is given, and nothing else, for benchmarks to measure kernels
     * against. It needs the vector module.
     */
    public static IntConsumer multiplyAddLimit() {
        try {
            return load("VectorLimit", IntConsumer.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the multiply-add loop cannot be loaded", e);
        }
    }

    /** The name of the kernel that {@link #create()} gives. */
    public static String chosenName() {
        return Choice.NAME;
    }

    private static Kernel newVectorKernel() throws ReflectiveOperationException {
        return load("VectorKernel", Kernel.class);
    }

    private static <T> T load(String name, Class<T> type) throws ReflectiveOperationException {
        return Class.forName(Kernels.class.getPackageName() + "." + name)
                .asSubclass(type)
                .getDeclaredConstructor()
                .newInstance();
    }

    private static Optional<String> vectorObstacle() {
        try {
            newVectorKernel();
            return Optional.empty();
        } catch (NoClassDefFoundError e) {
            return Optional.of("java was started without --add-modules " + MODULE);
        } catch (InvocationTargetException e) {
            return Optional.of(String.valueOf(e.getCause()));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.of(e.toString());
        }
    }

    private static final class Choice {
        static final String NAME = choose();

        private static String choose() {
            String asked = System.getProperty(PROPERTY);
            if (asked != null) {
                return asked;
            }
            // Only the optimising compiler turns the Vector API into instructions. HotSpot says here when it is off.
            Optional<String> obstacle =
                    System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted mode).*")
                            ? Optional.of("the JVM's optimising compiler is off")
                            : vectorObstacle();
            if (obstacle.isEmpty()) {
                return VECTOR;
            }
            System.getLogger("org.pitchbench")
                    .log(System.Logger.Level.INFO, "pitchbench uses its slower scalar kernel: " + obstacle.get());
            return SCALAR;
        }
    }
}
