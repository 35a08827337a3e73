package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.made.CorpusWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Writes a corpus under a condition, with its references.", sortOptions = false)
final class DegradeCommand extends Subcommand {
    private record Job(DegradedCorpus corpus, CorpusEntry entry) {}

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "A new or empty folder. Several corpora get a subfolder each.")
    Path output;

    @Mixin
    Options.TestSets data;

    @Mixin
    Options.Reading reading;

    @Override
    public Integer call() {
        PrintWriter err = err();
        int checkedThreads = Settings.DEFAULT.withThreads(reading.threads).threads();
        Condition condition = condition();
        List<Corpus> corpora = corpora();
        CorpusWriter.refuseOverlap(data.paths(), output);
        CorpusWriter.refuseOverlap(condition.files(), output);
        List<Job> jobs = new ArrayList<>();
        for (Corpus corpus : corpora) {
            Path folder = corpora.size() == 1 ? output : output.resolve(corpus.name());
            DegradedCorpus degraded = new DegradedCorpus(corpus, condition, data.seed, folder);
            corpus.entries().forEach(entry -> jobs.add(new Job(degraded, entry)));
            corpus.problems().forEach(this::warn);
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
        refuseIf(data.conditions.isEmpty(), "no --condition is given", "Add one, such as pink:snr=0..20");
        List<Condition> conditions = TestSet.conditions(data.conditions);
        refuseIf(
                conditions.size() > 1,
                String.join(" with ", data.conditions) + " is a grid, but a corpus has one condition",
                "Run degrade once for each, or give a range such as snr=0..20");
        return conditions.get(0);
    }

    private List<Corpus> corpora() {
        List<Corpus> corpora = data.open(reading.channel);
        refuseIf(
                corpora.stream().map(Corpus::name).distinct().count() < corpora.size(),
                "two corpora have the same name",
                "Degrade each into a folder of its own");
        return corpora;
    }
}
