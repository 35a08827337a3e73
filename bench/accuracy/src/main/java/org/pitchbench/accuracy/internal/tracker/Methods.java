package org.pitchbench.accuracy.internal.tracker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Method;

/**
 * The methods that run in this process: ours, those of plugins, and the peers in the folder of jars that the system
 * property {@code pitchbench.peers} names.
 */
public final class Methods {
    public enum Maker {
        US,
        USER,
        PEER
    }

    /** A method, and the code that it needs beside the engine. */
    public record Loaded(Method method, Maker maker, List<Path> places) {}

    private final Map<String, Loaded> byName = new LinkedHashMap<>();
    private final Map<List<Path>, String> codeVersions = new ConcurrentHashMap<>();

    private boolean peersLoaded;

    /** The plugins of each label share a class loader. The label may be empty. */
    public Methods(Map<String, List<Path>> plugins) {
        Estimator.methods().forEach(method -> byName.put(method.name(), new Loaded(method, Maker.US, List.of())));
        plugins.forEach((label, places) -> {
            PluginSet set = new PluginSet(label, places);
            for (Method method : set.methods()) {
                if (byName.putIfAbsent(method.name(), new Loaded(method, Maker.USER, set.places())) != null) {
                    throw new InputException(
                            set,
                            "gives a second estimator the name '" + method.name() + "'",
                            "Rename it, or label its jar, as in --plugin new=JAR");
                }
            }
        });
    }

    /** Loading them takes time, so it waits until one is asked for. */
    private void loadPeers() {
        List<Path> peers = peersLoaded ? List.of() : peerJars();
        peersLoaded = true;
        if (!peers.isEmpty()) {
            new PluginSet("", peers)
                    .methods()
                    .forEach(method -> byName.putIfAbsent(method.name(), new Loaded(method, Maker.PEER, peers)));
        }
    }

    public synchronized Optional<Loaded> find(String name) {
        if (!byName.containsKey(name)) {
            loadPeers();
        }
        return Optional.ofNullable(byName.get(name));
    }

    public synchronized List<String> names(Maker maker) {
        if (maker == Maker.PEER) {
            loadPeers();
        }
        return byName.keySet().stream()
                .filter(name -> find(name).orElseThrow().maker() == maker)
                .toList();
    }

    /** Ours do not depend on the plugins, so rebuilding a plugin does not run them again. */
    public String codeVersion(Loaded loaded) {
        return codeVersions.computeIfAbsent(loaded.places(), outside -> {
            Digest digest = new Digest().text(Runtime.version().toString()).text(KernelInUse.name());
            Stream.concat(
                            Stream.of(Estimator.class),
                            Estimator.methods().stream().map(Method::getClass))
                    .map(Digest::placeOf)
                    .distinct()
                    .forEach(digest::code);
            outside.forEach(digest::code);
            return digest.hex();
        });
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
