package org.pitchbench.cli.internal.launch;

import java.io.IOException;
import org.pitchbench.cli.Main;

/** The jar's entry point: turns the vector module on, then runs the command. */
public final class Launch {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private Launch() {}

    public static void main(String[] arguments) throws IOException {
        // No option has such a type, and loading their converters takes a tenth of a short call.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (!"scalar".equals(System.getProperty("pitchbench.kernel"))) {
            loadVectorModule();
        }
        if (Boolean.getBoolean("pitchbench.listClasses")) {
            ClassArchiveTraining.run();
        } else {
            Main.main(arguments);
        }
    }

    /**
     * Loads the module as the JVM does for its own agents. Unlike {@code --add-modules}, this prints no incubator
     * warning and works under a plain {@code java -jar}. The manifest's {@code Add-Exports} grants the access.
     */
    private static void loadVectorModule() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        } catch (ReflectiveOperationException e) {
            // The engine then takes the scalar kernel, and names the flag that would add the module.
        }
    }
}
