package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.OldCommit;
import org.pitchbench.accuracy.shared.gate.OldTrackers;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.process.Git;
import org.pitchbench.reference.Corpus;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.shared.AllocationGate;
import org.pitchbench.speed.shared.SpeedGate;
import org.pitchbench.speed.shared.StrayReads;

/** The user's plugins, Python files, workers, commands, models and tracks in another commit of their repository. */
final class OldUserCode implements OldSide {
    private final OldCommit commit;
    private final Trackers asked;
    private final OldTrackers old;
    private final TrackerRegistry registry;
    private final Map<String, String> spellings = new LinkedHashMap<>();

    OldUserCode(String revision, Trackers asked, TrackerRegistry news, @Nullable String build) {
        Path here = Path.of("").toAbsolutePath();
        Path repository = repository(here, asked)
                .orElseThrow(() -> new SettingsException(
                        here + " is in no git repository",
                        "Call the gate in your estimator's repository, with git on the PATH"));
        this.commit = OldCommit.of(repository, revision);
        this.asked = asked;
        this.old = new OldTrackers(commit, here, asked, build);
        this.registry = new TrackerRegistry(old.trackers());
        for (String spelling : news.spellings()) {
            Tracker tracker = news.tracker(spelling);
            if (tracker.backend().isOwn() || old.readsRepository(spelling)) {
                spellings.put(tracker.name(), spelling);
            }
        }
    }

    /** The working folder's, unless every tracker is a file that lies outside it. */
    private static Optional<Path> repository(Path here, Trackers asked) {
        Optional<Path> own = Git.root(here);
        List<Path> places = asked.entries().stream()
                .filter(entry -> entry.kind() != Trackers.Kind.VARIANT)
                .map(entry -> switch (entry.kind()) {
                    case PLUGIN, PYTHON, TRACKS ->
                        here.resolve(entry.value()).resolve("..").normalize();
                    default -> here;
                })
                .flatMap(folder -> Git.root(folder).stream())
                .toList();
        return places.isEmpty() || own.filter(places::contains).isPresent() ? own : Optional.of(places.get(0));
    }

    @Override
    public OldCommit commit() {
        return commit;
    }

    @Override
    public List<String> judged() {
        return List.copyOf(spellings.keySet());
    }

    @Override
    public List<Tracker> trackers() {
        return old.load(registry, spellings);
    }

    private List<String> names(Predicate<Backend> wanted) {
        return trackers().stream()
                .filter(tracker -> wanted.test(tracker.backend()))
                .map(Tracker::name)
                .toList();
    }

    @Override
    public SpeedGate.Findings speed(SpeedGate gate, List<Corpus> corpora) {
        return gate.trackers(
                names(Backend::runs),
                corpora,
                () -> side(old.trackers(), loaded -> old.load(loaded, spellings)),
                () -> side(
                        asked,
                        loaded ->
                                spellings.values().stream().map(loaded::tracker).toList()));
    }

    private static SpeedGate.Side side(Trackers trackers, Function<TrackerRegistry, List<Tracker>> load) {
        TrackerRegistry loaded = new TrackerRegistry(trackers);
        return new SpeedGate.Side(load.apply(loaded), loaded::close);
    }

    @Override
    public List<Check> allocation(double moreBytes) {
        return names(backend -> backend.estimator().isPresent()).stream()
                .map(name -> AllocationGate.against(name, oldSpelling(name), old.trackers(), asked, moreBytes))
                .toList();
    }

    @Override
    public List<Check> doubts() {
        List<Check> doubts = new ArrayList<>(old.staleBuilds());
        if (old.hasOwnFolder()) {
            names(backend -> backend.estimator().isPresent() && backend.isOwn())
                    .forEach(name -> StrayReads.check(name, oldSpelling(name), old.trackers())
                            .ifPresent(doubts::add));
        }
        return doubts;
    }

    private String oldSpelling(String name) {
        return old.spelling(spellings.getOrDefault(name, name));
    }

    @Override
    public void close() {
        registry.close();
        old.close();
    }
}
