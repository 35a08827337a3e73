package org.pitchbench.accuracy.shared;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.tracker.CommandBackend;
import org.pitchbench.accuracy.internal.tracker.EstimatorBackend;
import org.pitchbench.accuracy.internal.tracker.FinishedTracks;
import org.pitchbench.accuracy.internal.tracker.Methods;
import org.pitchbench.accuracy.internal.tracker.Methods.Maker;
import org.pitchbench.accuracy.internal.tracker.Praat;
import org.pitchbench.accuracy.internal.tracker.Sptk;
import org.pitchbench.accuracy.internal.tracker.TimeLimit;
import org.pitchbench.accuracy.internal.tracker.Workers;
import org.pitchbench.accuracy.internal.worker.PythonHost;
import org.pitchbench.accuracy.internal.worker.Workplace;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Entry;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Method;

/**
 * The trackers that have a name: our estimators, the user's plugins and workers, and peers. A worker or a peer starts
 * when it is first named, and runs until the registry is closed or the JVM ends. Thread-safe.
 */
public final class TrackerRegistry implements AutoCloseable {
    /** The peers that are other programs. The user's own tracker wins over a peer of the same name. */
    public static final List<String> OUTSIDE_PEERS = Stream.concat(
                    Stream.of("praat", "rapt", "swipe"), PythonHost.PEERS.stream())
            .toList();

    private static final Set<Kind> KEEP_BUILT_IN = Set.of(Kind.PLUGIN, Kind.PYTHON, Kind.WORKER, Kind.DEPENDS);

    /** These would be taken for the punctuation of a variant or a grid. */
    private static final Pattern UNFIT_NAME = Pattern.compile("|.*[:,=|].*|\\s.*|.*\\s", Pattern.DOTALL);

    private final Trackers asked;
    private final TimeLimit limit;
    private final Methods methods;
    private final Workers workers;
    private final Map<String, Supplier<TrackerFactory>> usersWorkers = new LinkedHashMap<>();
    private final Map<String, TrackerFactory> factories = new HashMap<>();

    /** With the plugins, workers and time limit that a call gives. */
    public TrackerRegistry(Trackers asked) {
        this.asked = asked;
        this.limit = TimeLimit.of(asked);
        this.workers = new Workers(workplace(), limit);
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
        entries(Kind.DEPENDS).forEach(this::checkDependency);
    }

    /** With no plugins, and the usual time limit. */
    public static TrackerRegistry standard() {
        return new TrackerRegistry(Trackers.of());
    }

    private Workplace workplace() {
        return new Workplace(asked.folder(), asked.variables());
    }

    private void addWorker(String name, String form, Supplier<TrackerFactory> start) {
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
        if (!usersWorkers.containsKey(name) && named(name).isEmpty()) {
            throw new SettingsException(
                    "--depends names '" + name + "', which is no command or worker", "Check the spelling");
        }
        if (!Files.exists(Path.of(dependency.value()))) {
            throw new InputException(dependency.value(), "there is no such file or folder", "Check --depends");
        }
    }

    /** A digest of the files that the user says a program is made of. */
    private Optional<String> declared(String name) {
        return entries(Kind.DEPENDS)
                .filter(entry -> entry.name().equals(name))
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
        return named(variant)
                .map(this::tracker)
                .orElseGet(() -> factory(Arguments.nameOf(variant)).tracker(variant));
    }

    /** Whether {@link #tracker} knows a variant's name, leaving aside the peers that are other programs. */
    public boolean has(String variant) {
        String name = Arguments.nameOf(variant);
        return named(variant).isPresent()
                || usersWorkers.containsKey(name)
                || method(name).isPresent();
    }

    public synchronized TrackerFactory factory(String name) {
        return factories.computeIfAbsent(name, this::load);
    }

    private TrackerFactory load(String name) {
        Supplier<TrackerFactory> worker = usersWorkers.get(name);
        if (worker != null) {
            return worker.get();
        }
        return methods.find(name).map(this::factory).orElseGet(() -> switch (name) {
            case "praat" -> Praat.factory(limit);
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

    private TrackerFactory factory(Methods.Loaded loaded) {
        Method method = loaded.method();
        return new TrackerFactory(
                method.name(),
                method.summary(),
                method.parameters(),
                method.presets(),
                arguments -> new EstimatorBackend(
                        estimator(arguments.variant()),
                        loaded.maker() == Maker.USER,
                        loaded.maker() == Maker.USER ? loaded.places() : List.of(),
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
    private Tracker tracker(Estimator estimator) {
        boolean own = method(estimator.method().name())
                .map(known -> !known.getClass().equals(estimator.method().getClass()))
                .orElse(true);
        return new Tracker(
                estimator.variant(), new EstimatorBackend(estimator, own, List.of(), Optional::empty, limit));
    }

    /** The folders of tracks, and then the commands. */
    private Stream<Entry> named() {
        return Stream.concat(entries(Kind.TRACKS), entries(Kind.COMMAND));
    }

    private Optional<Entry> named(String name) {
        return named().filter(entry -> entry.name().equals(name)).findFirst();
    }

    private Tracker tracker(Entry entry) {
        return new Tracker(
                entry.name(),
                entry.kind() == Kind.TRACKS
                        ? new FinishedTracks(Path.of(entry.value()))
                        : new CommandBackend(entry.value(), workplace(), declared(entry.name()), limit));
    }

    /** For a call that takes one tracker: the variant that it names, or else the one that it brings, or else the usual one. */
    public String onlyVariant(String usual) {
        List<String> named = entries(Kind.VARIANT).map(Entry::value).toList();
        List<String> given = !named.isEmpty()
                ? named
                : Stream.of(
                                pluginNames().stream(),
                                workerNames().stream(),
                                entries(Kind.COMMAND).map(Entry::name))
                        .flatMap(names -> names)
                        .toList();
        if (given.size() > 1) {
            throw new SettingsException(
                    "there are several estimators to choose from: " + String.join(", ", given), "Name one with -e");
        }
        return given.isEmpty() ? usual : given.get(0);
    }

    /** Every tracker that the call asks for. */
    public List<Tracker> trackers() {
        List<Tracker> trackers = new ArrayList<>();
        variants()
                .forEach(variant ->
                        trackers.add(factory(Arguments.nameOf(variant)).tracker(variant)));
        asked.estimators().forEach(estimator -> trackers.add(tracker(estimator)));
        named().forEach(entry -> trackers.add(tracker(entry)));
        return trackers;
    }

    /** The same as the call spells them, for {@link #tracker}. */
    public List<String> spellings() {
        return Stream.concat(variants().stream(), named().map(Entry::name)).toList();
    }

    /** The chosen variants of our own and the plugins' estimators, in their standard spelling. */
    public List<String> estimatorVariants() {
        return variants().stream()
                .filter(variant -> ourNames().contains(Arguments.nameOf(variant))
                        || pluginNames().contains(Arguments.nameOf(variant)))
                .map(variant -> estimator(variant).variant())
                .toList();
    }

    /** The estimators of each label's plugins all join, unless some are named. So does each worker. */
    private List<String> variants() {
        List<String> chosen = new ArrayList<>();
        entries(Kind.VARIANT)
                .forEach(
                        entry -> Grid.expand(entry.value()).forEach(variant -> chosen.addAll(underEachLabel(variant))));
        if (asked.estimators().isEmpty()
                && asked.entries().stream().allMatch(entry -> KEEP_BUILT_IN.contains(entry.kind()))) {
            chosen.addAll(ourNames());
        }
        List<String> named = chosen.stream().map(Arguments::nameOf).toList();
        List<String> namedLabels = named.stream()
                .filter(pluginNames()::contains)
                .map(TrackerRegistry::labelOf)
                .toList();
        pluginNames().stream()
                .filter(name -> !namedLabels.contains(labelOf(name)))
                .forEach(chosen::add);
        workerNames().stream().filter(name -> !named.contains(name)).forEach(chosen::add);
        return chosen;
    }

    /** {@code mine} stands for {@code old/mine} and {@code new/mine} if nothing has that name alone. */
    private List<String> underEachLabel(String variant) {
        String name = Arguments.nameOf(variant);
        List<String> labelled = pluginNames().stream()
                .filter(each -> each.equals(labelOf(each) + name))
                .map(each -> labelOf(each) + variant.strip())
                .toList();
        boolean standsAlone = method(name).isPresent() || workerNames().contains(name);
        return standsAlone || labelled.isEmpty() ? List.of(variant) : labelled;
    }

    /** With its slash. */
    private static String labelOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private Stream<Entry> entries(Kind kind) {
        return asked.entries().stream().filter(entry -> entry.kind() == kind);
    }

    @Override
    public synchronized void close() {
        workers.close();
    }
}
