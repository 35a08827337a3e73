package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Methods.Maker;
import org.pitchbench.accuracy.shared.worker.PythonHost;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;

/**
 * The trackers that have a name: our estimators, the user's plugins and workers, and peers. A worker or a peer starts
 * when it is first named, and runs until the catalog is closed or the JVM ends. Thread-safe.
 */
public final class Catalog implements AutoCloseable {
    /** The peers that are other programs. The user's own tracker wins over a peer of the same name. */
    public static final List<String> OUTSIDE_PEERS = Stream.concat(
                    Stream.of("praat", "rapt", "swipe"), PythonHost.PEERS.stream())
            .toList();

    /** These would be taken for the punctuation of a variant or a grid. */
    private static final Pattern UNFIT_NAME = Pattern.compile("|.*[:,=|].*|\\s.*|.*\\s", Pattern.DOTALL);

    private final Trackers asked;
    private final TimeLimit limit;
    private final Methods methods;
    private final Workers workers;
    private final Map<String, Supplier<TrackerFamily>> usersWorkers = new LinkedHashMap<>();
    private final Map<String, TrackerFamily> families = new HashMap<>();

    /** With the plugins, workers and time limit that a call gives. */
    public Catalog(Trackers asked) {
        this(asked, TimeLimit.of(asked));
    }

    /** With plugins that have no label. */
    public Catalog(List<Path> plugins, TimeLimit limit) {
        this(plugins.stream().reduce(Trackers.of(), Trackers::andPlugin, (a, b) -> b), limit);
    }

    private Catalog(Trackers asked, TimeLimit limit) {
        this.asked = asked;
        this.limit = limit;
        this.workers = new Workers(asked.folder(), limit);
        Map<String, List<Path>> plugins = new LinkedHashMap<>();
        for (Entry entry : asked.entries()) {
            if (entry.kind() == Kind.PLUGIN) {
                plugins.computeIfAbsent(entry.name().isEmpty() ? "" : fit(entry.name()), label -> new ArrayList<>())
                        .add(Path.of(entry.value()));
            }
        }
        this.methods = new Methods(plugins);
        for (Entry entry : asked.entries()) {
            if (entry.kind() == Kind.PYTHON) {
                Path file = Path.of(entry.value());
                String name = entry.name().isEmpty() ? Workers.nameOf(file) : entry.name();
                addWorker(name, "--python NAME=" + file, () -> workers.python(name, file, declared(name)));
            } else if (entry.kind() == Kind.WORKER) {
                String name = entry.name();
                addWorker(name, "--worker NAME=COMMAND", () -> workers.command(name, entry.value(), declared(name)));
            }
        }
        asked.entries().stream().filter(entry -> entry.kind() == Kind.DEPENDS).forEach(this::checkDependency);
    }

    /** With no plugins, and the usual time limit. */
    public static Catalog standard() {
        return new Catalog(Trackers.of());
    }

    private void addWorker(String name, String form, Supplier<TrackerFamily> start) {
        if (methods.find(fit(name)).isPresent() || usersWorkers.putIfAbsent(name, start) != null) {
            throw new SettingsException("two estimators have the name '" + name + "'", "Give another, as in " + form);
        }
    }

    private static String fit(String name) {
        if (UNFIT_NAME.matcher(name).matches()) {
            throw new SettingsException(
                    "'" + name + "' cannot be the name of an estimator", "Choose one without : , = or |");
        }
        return name;
    }

    private void checkDependency(Entry dependency) {
        String name = dependency.name();
        if (!usersWorkers.containsKey(name)
                && asked.entries().stream()
                        .noneMatch(entry ->
                                entry.kind() == Kind.COMMAND && entry.name().equals(name))) {
            throw new SettingsException(
                    "--depends names '" + name + "', which is no command or worker", "Check the spelling");
        }
        if (!Files.exists(Path.of(dependency.value()))) {
            throw new InputException(dependency.value(), "there is no such file or folder", "Check --depends");
        }
    }

    /** A digest of the files that the user says a program is made of. */
    private Optional<String> declared(String name) {
        return asked.entries().stream()
                .filter(entry -> entry.kind() == Kind.DEPENDS && entry.name().equals(name))
                .map(entry -> new Digest().content(Path.of(entry.value())).hex())
                .reduce(String::concat);
    }

    public List<String> ourNames() {
        return methods.names(Maker.US);
    }

    public List<String> pluginNames() {
        return methods.names(Maker.USER);
    }

    /** Those given by {@code --python} and {@code --worker}. */
    public List<String> workerNames() {
        return List.copyOf(usersWorkers.keySet());
    }

    /** The peers that run in this process and are present. */
    public List<String> peerNames() {
        return methods.names(Maker.PEER);
    }

    /** The method of a name, if it runs in this process. */
    public Optional<Method> method(String name) {
        return methods.find(name).map(Methods.Loaded::method);
    }

    /** A variant that runs in this process. */
    public Estimator estimator(String variant) {
        String name = Arguments.nameOf(variant);
        Method method = method(name)
                .orElseThrow(() -> usersWorkers.containsKey(name) || OUTSIDE_PEERS.contains(name)
                        ? new SettingsException(
                                name + " is an outside program", "Use it with track, compare, tune or gate")
                        : unknown(name));
        return Estimator.of(method, variant.contains(":") ? variant.substring(variant.indexOf(':') + 1) : "");
    }

    /** Any variant, under its standard spelling. */
    public Tracker tracker(String variant) {
        return family(Arguments.nameOf(variant)).tracker(variant);
    }

    public synchronized TrackerFamily family(String name) {
        return families.computeIfAbsent(name, this::load);
    }

    private TrackerFamily load(String name) {
        Supplier<TrackerFamily> worker = usersWorkers.get(name);
        if (worker != null) {
            return worker.get();
        }
        return methods.find(name).map(this::family).orElseGet(() -> switch (name) {
            case "praat" -> Praat.family(limit);
            case "rapt" -> Sptk.rapt(limit);
            case "swipe" -> Sptk.swipe(limit);
            default -> {
                if (!PythonHost.PEERS.contains(name)) {
                    throw unknown(name);
                }
                yield workers.peer(name);
            }
        });
    }

    private TrackerFamily family(Methods.Loaded loaded) {
        Method method = loaded.method();
        return new TrackerFamily(
                method.name(),
                method.summary(),
                method.parameters(),
                method.presets(),
                arguments -> new EstimatorSource(
                        estimator(arguments.variant()),
                        loaded.maker() == Maker.USER,
                        () -> Optional.of(methods.codeVersion(loaded)),
                        limit));
    }

    private SettingsException unknown(String name) {
        if (name.startsWith("tarsos-") && peerNames().isEmpty()) {
            return new SettingsException(
                    name + " needs a checkout, since TarsosDSP is not distributed", "Run ./pitchbench in one");
        }
        List<String> names = Stream.of(ourNames(), pluginNames(), workerNames(), peerNames())
                .flatMap(List::stream)
                .toList();
        return new SettingsException(
                "there is no estimator '" + name + "'",
                "Choose from " + String.join(", ", names) + ", or the peers " + String.join(", ", OUTSIDE_PEERS));
    }

    /** One that was made in code may hold state that no digest shows, so it has no version. */
    Tracker tracker(Estimator estimator) {
        boolean own = method(estimator.method().name())
                .map(known -> !known.getClass().equals(estimator.method().getClass()))
                .orElse(true);
        return new Tracker(estimator.variant(), new EstimatorSource(estimator, own, Optional::empty, limit));
    }

    public Tracker command(String name, String template) {
        return new Tracker(name, new Command(template, asked.folder(), declared(name), limit));
    }

    @Override
    public synchronized void close() {
        workers.close();
    }
}
