package org.pitchbench.accuracy.internal.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Method;

/** Jars or folders of classes that share a class loader, so that some may be the others' libraries. */
public final class PluginSet {
    public static final String SERVICE_FILE = "META-INF/services/" + Method.class.getName();

    private final List<Path> places;
    private final List<Method> methods = new ArrayList<>();

    /** With a label that is not empty, each method is named {@code label/name}. */
    PluginSet(String label, List<Path> places) {
        this.places = places;
        ClassLoader loader = new URLClassLoader(
                places.stream().map(PluginSet::url).toArray(URL[]::new), Estimator.class.getClassLoader());
        refuseTwins();
        try {
            List<Class<?>> known =
                    Estimator.methods().stream().<Class<?>>map(Method::getClass).toList();
            for (Method method : Estimator.methods(loader)) {
                // A plugin may only register a class of the class path, but a label promises a build of its own.
                if (label.isEmpty()
                        ? !known.contains(method.getClass())
                        : loader.equals(method.getClass().getClassLoader())) {
                    methods.add(label.isEmpty() ? method : renamed(method, label + "/" + method.name(), loader));
                }
            }
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw new InputException(
                    this,
                    "cannot be loaded (" + e.getMessage() + (e.getCause() == null ? "" : "; " + e.getCause()) + ")",
                    "Check " + SERVICE_FILE + ", and give each library that it needs as another --plugin"
                            + (label.isEmpty() ? "" : " " + label + "=JAR"),
                    e);
        }
        if (methods.isEmpty()) {
            throw new InputException(this, "adds no estimator", "Name its class in " + SERVICE_FILE);
        }
    }

    List<Path> places() {
        return places;
    }

    List<Method> methods() {
        return methods;
    }

    /** A class loader takes the first class of a name and passes over the rest, so two builds would run as one. */
    private void refuseTwins() {
        Map<String, Path> owners = new HashMap<>();
        Map<String, Long> checksums = new HashMap<>();
        List<Path> distinct = places.stream()
                .map(place -> place.toAbsolutePath().normalize())
                .distinct()
                .toList();
        List<String> estimators = distinct.stream()
                .flatMap(place -> declaredClasses(place).stream())
                .toList();
        for (Path place : distinct) {
            Digest.checksums(place).forEach((file, checksum) -> {
                if (!file.endsWith(".class") || file.endsWith("-info.class") || file.startsWith("META-INF/")) {
                    return;
                }
                String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
                Path first = owners.putIfAbsent(name, place);
                Long firstChecksum = checksums.putIfAbsent(name, checksum);
                // Libraries often repeat each other's classes, which matters only in a plugin's own packages.
                boolean differs = !checksum.equals(firstChecksum)
                        && estimators.stream().anyMatch(each -> name.startsWith(packageOf(each)));
                if (first != null && (estimators.contains(name) || differs)) {
                    throw new InputException(
                            first + " and " + place,
                            "both hold the class " + name + ", so only the first would run",
                            "To compare two builds, label them: --plugin old=JAR --plugin new=JAR");
                }
            });
        }
    }

    private static String packageOf(String className) {
        return className.contains(".") ? className.substring(0, className.lastIndexOf('.') + 1) : className;
    }

    public static List<String> declaredClasses(Path place) {
        try (URLClassLoader alone = new URLClassLoader(new URL[] {url(place)}, null)) {
            URL services = alone.findResource(SERVICE_FILE);
            if (services == null) {
                return List.of();
            }
            URLConnection connection = services.openConnection();
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                return new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList();
            }
        } catch (IOException e) {
            throw Inputs.unreadable(place, e);
        }
    }

    private static Method renamed(Method method, String name, ClassLoader loader) {
        return (Method) Proxy.newProxyInstance(
                loader,
                new Class<?>[] {Method.class},
                (self, called, arguments) ->
                        called.getName().equals("name") ? name : invoke(method, called, arguments));
    }

    private static @Nullable Object invoke(Method method, java.lang.reflect.Method called, Object[] arguments)
            throws Throwable {
        try {
            return called.invoke(method, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private static URL url(Path place) {
        // A class loader passes over a missing or damaged jar in silence; reading it here gives the reason.
        new Digest().code(place);
        try {
            return place.toUri().toURL();
        } catch (MalformedURLException e) {
            throw Inputs.unreadable(place, e);
        }
    }

    @Override
    public String toString() {
        return places.stream().map(Path::toString).collect(Collectors.joining(", "));
    }
}
