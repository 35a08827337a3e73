package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.made.DegradedCorpus;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.CorpusOptions;
import org.pitchbench.reference.shared.made.CorpusWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Writes a corpus under a condition, with its references.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class DegradeCommand implements Callable<Integer> {
    private record Job(DegradedCorpus corpus, CorpusEntry entry) {}

    @Spec
    CommandSpec spec;

    @Option(
            names = "--corpus",
            paramLabel = "DIR",
            description = "A corpus, or a folder of corpora (default: the built-in suite). Repeatable.")
    List<Path> folders = new ArrayList<>();

    @Option(
            names = "--condition",
            paramLabel = "C",
            required = true,
            description = "Such as pink:snr=0..20 or scene:dir=backgrounds,room=on.")
    String conditionText;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "A new or empty folder. Several corpora get a subfolder each.")
    Path output;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all that is random (default: 1).")
    long seed = ComparisonPlan.USUAL_SEED;

    @Option(names = "--channel", paramLabel = "N", description = "Channel to take, from 1 (default: a mix).")
    @Nullable
    Integer channel;

    @Option(
            names = "--speaker",
            paramLabel = "REGEX",
            description = "Finds the speaker in a recording's name, such as '^[^_]+'.",
            converter = CorpusChoice.Regex.class)
    @Nullable
    Pattern speaker;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        int checkedThreads = Settings.DEFAULT.withThreads(threads).threads();
        Condition condition = condition();
        List<Corpus> corpora = corpora();
        CorpusWriter.refuseOverlap(folders, output);
        CorpusWriter.refuseOverlap(condition.files(), output);
        List<Job> jobs = new ArrayList<>();
        for (Corpus corpus : corpora) {
            Path folder = corpora.size() == 1 ? output : output.resolve(corpus.name());
            DegradedCorpus degraded = new DegradedCorpus(corpus, condition, seed, folder);
            corpus.entries().forEach(entry -> jobs.add(new Job(degraded, entry)));
            corpus.problems().forEach(problem -> err.println("pitchbench: warning: " + problem));
        }
        CorpusBatch batch = new CorpusBatch(
                err,
                checkedThreads,
                jobs,
                Job::entry,
                (job, warnings) -> job.corpus().write(job.entry(), warnings));
        err.println("pitchbench: " + batch.summary("degraded")
                + (batch.written() > 0 ? "; the recordings are in " + output : "") + ".");
        return batch.exitStatus();
    }

    private Condition condition() {
        if (Grid.expand(conditionText).size() > 1) {
            throw new SettingsException(
                    conditionText + " is a grid, but a corpus has one condition",
                    "Run degrade once for each, or give a range such as snr=0..20");
        }
        return Condition.parse(conditionText);
    }

    private List<Corpus> corpora() {
        List<Corpus> corpora = folders.isEmpty()
                ? BuiltInSuite.corpora()
                : folders.stream()
                        .flatMap(folder -> Corpora.openAll(folder, new CorpusOptions(channel, speaker)).stream())
                        .toList();
        if (corpora.stream().map(Corpus::name).distinct().count() < corpora.size()) {
            throw new SettingsException("two corpora have the same name", "Degrade each into a folder of its own");
        }
        return corpora;
    }
}
