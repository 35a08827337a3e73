package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.made.Vote;
import org.pitchbench.accuracy.shared.tracker.Lineup;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import org.pitchbench.reference.shared.corpus.FolderListing;
import org.pitchbench.reference.shared.made.Consensus;
import org.pitchbench.reference.shared.made.CorpusWriter;
import org.pitchbench.reference.shared.made.Coverage;
import org.pitchbench.reference.shared.made.Labelled;
import org.pitchbench.reference.shared.made.Provenance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Makes a corpus with reference F0 from recordings that have none.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class ReferenceCommand implements Callable<Integer> {
    enum Source {
        CONSENSUS
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Clean recordings, or folders of them.")
    List<Path> inputs;

    @Option(names = "--from", paramLabel = "METHOD", required = true, description = "consensus.")
    Source source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "A new or empty folder for the corpus.")
    Path output;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A voter, such as yin or praat (default: fused, gci and warp). Repeatable.")
    List<String> voters = new ArrayList<>();

    @Option(
            names = "--speaker",
            paramLabel = "REGEX",
            description = "Finds the speaker in a recording's name, such as '^[^_]+'.",
            converter = CorpusChoice.Regex.class)
    @Nullable
    Pattern speaker;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Settings settings = adoptStatedProperties();
        Vote vote = vote();
        CorpusWriter.refuseOverlap(inputs, output);
        CorpusWriter corpus = new CorpusWriter(
                output, settings, speaker, new Provenance(Provenance.CONSENSUS, vote.names()).properties());
        BatchPlan plan = new BatchPlan(inputs);
        plan.problems().forEach(problem -> err.println("pitchbench: " + problem));
        Coverage coverage = new Coverage();
        CorpusBatch batch = new CorpusBatch(
                err, settings.threads(), plan.jobs(output, ".wav"), BatchPlan.Job::input, (job, warnings) -> {
                    String name =
                            FolderListing.stem(output.relativize(job.output()).toString());
                    Audio audio = open(job.input(), warnings);
                    Labelled labelled = Labelled.of(
                            audio, vote.on(job.input(), new TrackerInput("", name, audio, settings.withThreads(1))));
                    corpus.write(name, labelled);
                    labelled.reference()
                            .flatMap(coverage::add)
                            .ifPresent(doubt -> warnings.accept(job.input() + ": " + doubt));
                });
        err.println("pitchbench: " + batch.summary("labelled")
                + (batch.written() > 0 ? "; " + coverage + "; the corpus is in " + output : "") + ".");
        return plan.problems().isEmpty() ? batch.exitStatus() : Exit.BAD_INPUT;
    }

    /** A single folder's own {@code corpus.properties} gives what the call leaves out. */
    private Settings adoptStatedProperties() {
        if (inputs.size() > 1 || !Files.isDirectory(inputs.get(0))) {
            return analysis.settings();
        }
        CorpusProperties stated = new CorpusProperties(FolderListing.of(inputs.get(0)));
        speaker = Optional.ofNullable(speaker).orElse(stated.speaker());
        analysis.channel = Optional.ofNullable(analysis.channel).orElse(stated.channelFrom1());
        return analysis.over(stated.settings());
    }

    private Vote vote() {
        List<String> variants = voters.isEmpty() ? Consensus.USUAL_VOTERS : voters;
        return new Vote(new Lineup(Trackers.of(variants.toArray(String[]::new))).trackers());
    }

    private Audio open(Path file, Consumer<String> warnings) {
        Audio audio = analysis.channel == null ? Audio.open(file) : Audio.open(file, analysis.channel);
        audio.warnings().forEach(warnings);
        return audio;
    }
}
