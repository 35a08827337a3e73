package org.pitchbench.accuracy.shared.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.live.LiveSettings;
import org.pitchbench.accuracy.internal.scorer.TrackExport;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.accuracy.tracker.Trackers.Kind;
import org.pitchbench.engine.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Every option that shapes a plan. The command and Spark both read these, and Spark sends them to its executors. */
public final class PlanOptions extends TrackerOptions {
    /** The folder of {@code --keep-tracks}, under the output. */
    public static final String KEPT_TRACKS = "tracks";

    private static final Set<String> NO_SETTINGS =
            Set.of("--tracks", "--corpus", "--condition", "--detail", "--threads");

    @Option(
            names = "--tracks",
            paramLabel = "NAME=DIR",
            description = "Finished tracks: name.csv for each recording, in DIR or DIR/CORPUS. Repeatable.")
    List<String> tracks = new ArrayList<>();

    @Mixin
    public Options.TestSets data = new Options.TestSets();

    @Mixin
    public Options.Tolerance tolerance = new Options.Tolerance();

    @Mixin
    public AnalysisOptions analysis = new AnalysisOptions();

    @Option(
            names = "--detail",
            paramLabel = "CORPUS/RECORDING",
            description = "A recording to show frame by frame, beside the worst. Repeatable.")
    public List<String> details = new ArrayList<>();

    @Option(
            names = "--keep-tracks",
            description = "Write every track to tracks/VARIANT/CONDITION/CORPUS in the output.")
    public boolean keepTracks;

    @Option(names = "--live", description = "Also push each recording in blocks, and score what had come out in time.")
    public boolean live;

    @Option(names = "--block", paramLabel = "MS", description = "With --live, the length of a block (default: 5).")
    public @Nullable Double blockMs;

    @Option(
            names = "--deadlines",
            paramLabel = "MS",
            split = ",",
            description = "With --live, how long a frame may wait (default: 25,50,100).")
    public List<Double> deadlinesMs = new ArrayList<>();

    /** Empty without {@code --live}. */
    private Optional<LiveSettings> live() {
        if (!live && (blockMs != null || !deadlinesMs.isEmpty())) {
            throw new SettingsException("--block and --deadlines are for a live run", "Add --live");
        }
        LiveSettings usual = LiveSettings.USUAL;
        return live
                ? Optional.of(new LiveSettings(
                        blockMs == null ? usual.blockMs() : blockMs,
                        deadlinesMs.isEmpty() ? usual.deadlinesMs() : deadlinesMs))
                : Optional.empty();
    }

    @Override
    public Trackers trackers() {
        return and(super.trackers(), tracks, text -> named(Kind.TRACKS, "--tracks NAME=DIR", text));
    }

    /** The value of each option that can change what one tracker gets on one trial. A new option joins by itself. */
    public String trialSettings() {
        Set<String> choices = CommandSpec.forAnnotatedObject(new TrackerOptions())
                .optionsMap()
                .keySet();
        return CommandSpec.forAnnotatedObject(this).options().stream()
                .filter(option ->
                        !choices.contains(option.longestName()) && !NO_SETTINGS.contains(option.longestName()))
                .map(option -> option.longestName() + "=" + option.<Object>getValue())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** For trackers and data that are loaded, and a run that goes to this folder. */
    public Plan plan(List<Tracker> trackers, List<TestSet> testSets, Path output) {
        Plan plan = new Plan(
                trackers,
                testSets,
                data.seed,
                tolerance.cents,
                Settings.DEFAULT.withThreads(analysis.threads).threads());
        Plan kept = keepTracks ? plan.plus(new TrackExport(output.resolve(KEPT_TRACKS))) : plan;
        return live().map(asked -> asked.addTo(kept, analysis.settings())).orElse(kept);
    }

    /** The same for a gate, which measures delay and block size without being asked. */
    public Plan gatePlan(List<Tracker> trackers, List<TestSet> testSets, Path output) {
        Plan plan = plan(trackers, testSets, output);
        return live ? plan : LiveSettings.PROBE_ONLY.addTo(plan, analysis.settings());
    }
}
