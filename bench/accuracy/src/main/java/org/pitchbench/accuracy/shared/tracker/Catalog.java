package org.pitchbench.accuracy.shared.tracker;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;

/**
 * The trackers that have a name: our estimators, those of plugins, and peers. A peer runs only when named. It is an
 * installed program, or a method in the folder of jars that the system property {@code pitchbench.peers} names.
 */
public final class Catalog {
    private static final String SERVICE_FILE = "META-INF/services/" + Method.class.getName();
    private static final List<String> PROGRAMS = List.of("praat", "rapt", "swipe");

    private final TimeLimit limit;
    private final List<Path> jars = new ArrayList<>();
    private final ClassLoader loader;
    private final List<String> ourNames = names(Estimator.methods());
    private final List<String> pluginNames;
    private final List<String> allNames;
    private final Map<List<Path>, String> codeVersions = new ConcurrentHashMap<>();

    /** Plugins are jars or folders of classes. They share a class loader, so some may be the others' libraries */
    public Catalog(List<Path> plugins, TimeLimit limit) {
        this.limit = limit;
        this.jars.addAll(plugins);
        ClassLoader pluginLoader = loader(plugins, Estimator.class.getClassLoader());
        this.pluginNames = addedNames(plugins, pluginLoader);
        List<Path> peers = peerJars();
        this.jars.addAll(peers);
        this.loader = loader(peers, pluginLoader);
        this.allNames = names(Estimator.methods(loader));
    }

    /** With no plugins, and the usual time limit. */
    public static Catalog standard() {
        return new Catalog(List.of(), TimeLimit.DEFAULT);
    }

    public List<String> ourNames() {
        return ourNames;
    }

    public List<String> pluginNames() {
        return pluginNames;
    }

    /** The peers that run in this process and are present. */
    public List<String> peerNames() {
        return allNames.stream()
                .filter(name -> !ourNames.contains(name) && !pluginNames.contains(name))
                .toList();
    }

    /** A variant that runs in this process. */
    public Estimator estimator(String variant) {
        String name = Arguments.nameOf(variant);
        if (allNames.contains(name)) {
            return Estimator.of(variant, loader);
        }
        if (name.startsWith("tarsos-") && peerJars().isEmpty()) {
            throw new SettingsException(
                    name + " needs a checkout, since TarsosDSP is not distributed", "Run ./pitchbench in one");
        }
        throw PROGRAMS.contains(name)
                ? new SettingsException(name + " is an outside program", "Use it with 'pitchbench compare'")
                : new SettingsException(
                        "there is no estimator '" + name + "'",
                        "Choose from " + String.join(", ", allNames) + ", or compare with "
                                + String.join(", ", PROGRAMS));
    }

    /** Any variant, under its standard spelling. */
    public Tracker tracker(String variant) {
        String name = Arguments.nameOf(variant);
        if (PROGRAMS.contains(name) && !allNames.contains(name)) {
            Peer peer = switch (name) {
                case "praat" -> new Praat(variant, limit);
                case "rapt" -> Sptk.rapt(variant, limit);
                default -> Sptk.swipe(variant, limit);
            };
            return new Tracker(peer.variant(), peer);
        }
        Estimator estimator = estimator(variant);
        return new Tracker(
                estimator.variant(), new EstimatorSource(estimator, () -> Optional.of(codeVersion(name)), limit));
    }

    /** One that was made in code may hold state that no digest shows, so it has no version. */
    Tracker tracker(Estimator estimator) {
        return new Tracker(estimator.variant(), new EstimatorSource(estimator, Optional::empty, limit));
    }

    public Tracker command(String name, String template) {
        return new Tracker(name, new Command(template, limit));
    }

    /** Ours do not depend on the plugins, so rebuilding a plugin does not run them again. */
    private String codeVersion(String method) {
        return codeVersions.computeIfAbsent(ourNames.contains(method) ? List.of() : jars, outside -> {
            Digest digest = new Digest().text(Runtime.version().toString()).text(KernelInUse.name());
            Stream.concat(
                            Stream.of(Estimator.class),
                            Estimator.methods().stream().map(Method::getClass))
                    .map(Catalog::placeOf)
                    .distinct()
                    .forEach(digest::code);
            outside.forEach(digest::code);
            return digest.hex();
        });
    }

    static Path placeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<String> addedNames(List<Path> plugins, ClassLoader pluginLoader) {
        String source = plugins.stream().map(Path::toString).collect(Collectors.joining(", "));
        List<String> added;
        try {
            added = new ArrayList<>(names(Estimator.methods(pluginLoader)));
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw new InputException(
                    source,
                    "cannot be loaded (" + e.getMessage() + (e.getCause() == null ? "" : "; " + e.getCause()) + ")",
                    "Check " + SERVICE_FILE + ", and give each library that it needs as another --plugin",
                    e);
        }
        ourNames.forEach(added::remove);
        if (added.isEmpty() && !plugins.isEmpty()) {
            throw new InputException(source, "adds no estimator", "Name its class in " + SERVICE_FILE);
        }
        for (String name : added) {
            if (ourNames.contains(name) || added.indexOf(name) != added.lastIndexOf(name)) {
                throw new InputException(source, "gives a second estimator the name '" + name + "'", "Rename it");
            }
        }
        return List.copyOf(added);
    }

    private static List<String> names(List<Method> methods) {
        return methods.stream().map(Method::name).toList();
    }

    private static ClassLoader loader(List<Path> places, ClassLoader parent) {
        return places.isEmpty()
                ? parent
                : new URLClassLoader(places.stream().map(Catalog::url).toArray(URL[]::new), parent);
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

    private static List<Path> peerJars() {
        String folder = System.getProperty("pitchbench.peers", "");
        if (folder.isEmpty() || !Files.isDirectory(Path.of(folder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Inputs.unreadable(folder, e);
        }
    }
}
