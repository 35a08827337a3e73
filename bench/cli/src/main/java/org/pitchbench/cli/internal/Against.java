package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.OldCommit;
import org.pitchbench.accuracy.shared.gate.OldEngine;
import org.pitchbench.accuracy.shared.gate.OldTrackers;
import org.pitchbench.accuracy.shared.gate.PairedGate;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.process.Git;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.speed.shared.SpeedGate;

/** The old side of {@code gate --against}: another commit of pitchbench, or of the user's own repository. */
interface Against extends AutoCloseable {
    /** Both commits' trackers. The new side may hold more than are judged. */
    PairedGate.Sides sides(List<Tracker> news);

    SpeedGate.Findings speed(List<Corpus> corpora, double limit, int rounds, BiConsumer<Long, Long> progress);

    List<Notice> warnings();

    OldCommit commit();

    /** Both commits, for a summary of speed alone. */
    default OldAgainstNew unscored() {
        return new OldAgainstNew(commit().toString(), workingTree(commit()), "", List.of(), List.of(), List.of());
    }

    @Override
    void close();

    /** Whether a call is about the user's own code. A plugin from elsewhere, gated in a checkout, is about the engine. */
    static boolean isUsers(Trackers asked, boolean builds) {
        Optional<Path> checkout =
                Checkout.root().filter(root -> Git.root(Path.of("")).equals(Git.root(root)));
        return builds
                || asked.entries().stream().anyMatch(entry -> switch (entry.kind()) {
                    case VARIANT -> false;
                    case PLUGIN ->
                        checkout.isEmpty()
                                || Path.of(entry.value())
                                        .toAbsolutePath()
                                        .normalize()
                                        .startsWith(checkout.get());
                    default -> true;
                });
    }

    private static String workingTree(OldCommit commit) {
        return Git.describe(commit.repository()).orElse("the working tree");
    }

    /** The built-in estimators and the kernels. */
    final class OwnCommit implements Against {
        private final OldCommit commit;
        private final Path jar;
        private final List<String> timed;
        private final Trackers plugins;

        OwnCommit(String revision, List<String> timed, Trackers plugins) {
            Path checkout = Checkout.root()
                    .orElseThrow(() -> new SettingsException(
                            "--against has no estimator of yours to compare",
                            "Add --plugin, --python, --worker or --command, or run ./pitchbench in a checkout"));
            this.commit = OldCommit.of(checkout, revision);
            this.jar = commit.buildPitchbench();
            this.timed = timed;
            this.plugins = plugins;
        }

        @Override
        public PairedGate.Sides sides(List<Tracker> news) {
            List<String> ours = TrackerRegistry.standard().ourNames();
            List<String> judged = news.stream()
                    .map(Tracker::name)
                    .filter(name -> ours.contains(Arguments.nameOf(name)))
                    .toList();
            OldEngine old = new OldEngine(jar);
            return new PairedGate.Sides(
                    "pitchbench " + commit,
                    workingTree(commit),
                    news,
                    judged,
                    judged.stream().flatMap(name -> old.tracker(name).stream()).toList());
        }

        @Override
        public SpeedGate.Findings speed(
                List<Corpus> corpora, double limit, int rounds, BiConsumer<Long, Long> progress) {
            return new SpeedGate(limit, rounds, progress).builds(timed, plugins, jar);
        }

        @Override
        public OldCommit commit() {
            return commit;
        }

        @Override
        public List<Notice> warnings() {
            return Git.root(Path.of(""))
                    .filter(root -> !Optional.of(root).equals(Git.root(commit.repository())))
                    .stream()
                    .map(root -> Notice.warning(
                            root.toString(),
                            "This repository is not what was gated, since the call names none of its estimators."))
                    .toList();
        }

        @Override
        public void close() {}
    }

    /** The user's plugins, Python files, workers, commands and tracks. */
    final class UsersCommit implements Against {
        private final OldCommit commit;
        private final Trackers asked;
        private final List<Tracker> own;
        private final OldTrackers old;
        private @Nullable TrackerRegistry loaded;

        UsersCommit(String revision, Trackers asked, List<Tracker> own, @Nullable String build) {
            Path here = Path.of("").toAbsolutePath();
            this.commit = OldCommit.of(
                    Git.root(here)
                            .orElseThrow(() -> new SettingsException(
                                    here + " is in no git repository",
                                    "Call the gate in your estimator's repository, with git on the PATH")),
                    revision);
            this.asked = asked;
            this.own = own;
            this.old = new OldTrackers(commit, here, asked, build);
        }

        @Override
        public PairedGate.Sides sides(List<Tracker> news) {
            loaded = new TrackerRegistry(old.trackers());
            return new PairedGate.Sides(
                    commit.toString(),
                    workingTree(commit),
                    news,
                    own.stream().map(Tracker::name).toList(),
                    old.load(loaded));
        }

        @Override
        public SpeedGate.Findings speed(
                List<Corpus> corpora, double limit, int rounds, BiConsumer<Long, Long> progress) {
            List<String> names = own.stream()
                    .filter(tracker -> tracker.backend().runs())
                    .map(Tracker::name)
                    .toList();
            return new SpeedGate(limit, rounds, progress)
                    .trackers(
                            names,
                            corpora,
                            () -> side(old.trackers(), old::load),
                            () -> side(asked, TrackerRegistry::trackers));
        }

        private static SpeedGate.Side side(Trackers trackers, Function<TrackerRegistry, List<Tracker>> load) {
            TrackerRegistry lineup = new TrackerRegistry(trackers);
            return new SpeedGate.Side(load.apply(lineup), lineup::close);
        }

        @Override
        public OldCommit commit() {
            return commit;
        }

        @Override
        public List<Notice> warnings() {
            return old.staleJars(asked);
        }

        @Override
        public void close() {
            if (loaded != null) {
                loaded.close();
            }
            old.close();
        }
    }
}
