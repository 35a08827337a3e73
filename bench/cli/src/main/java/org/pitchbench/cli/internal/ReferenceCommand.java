package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import org.pitchbench.reference.shared.made.Consensus;
import org.pitchbench.reference.shared.made.CorpusWriter;
import org.pitchbench.reference.shared.made.Labelled;
import org.pitchbench.reference.shared.made.Provenance;
import org.pitchbench.reference.shared.made.Resynthesis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Makes a corpus with reference F0 from recordings that have none.", sortOptions = false)
final class ReferenceCommand extends Subcommand {
    enum Source {
        EGG,
        CONSENSUS,
        RESYNTHESIS
    }

    private interface Labeller {
        Labelled label(Path file, String name, Consumer<String> warnings);
    }

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Clean recordings, or folders of them.")
    List<Path> inputs;

    @Option(
            names = "--from",
            paramLabel = "METHOD",
            required = true,
            description =
                    "egg: the cycles of a laryngograph. consensus: the frames on which several estimators agree. resynthesis: the recording rebuilt on a known contour.")
    Source source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "A new or empty folder for the corpus.")
    Path output;

    @Option(names = "--shift", paramLabel = "SEMITONES", description = "Moves the pitch of a resynthesis (default: 0).")
    @Nullable
    Double semitones;

    @Mixin
    Options.Speaker grouping;

    @Mixin
    EggOptions egg;

    @Mixin
    AnalysisOptions analysis;

    @Mixin
    TrackerOptions own;

    @Override
    public Integer call() {
        Settings settings = adoptStatedProperties();
        refuseStrayOptions();
        CorpusWriter.refuseOverlap(inputs, output);
        Settings each = settings.withThreads(1);
        if (source == Source.EGG) {
            egg.check(analysis.channel);
            return write(
                    settings,
                    new Provenance(Provenance.EGG, List.of()).properties(),
                    (file, name, warnings) -> egg.label(file, analysis.channel, each, warnings));
        }
        own.variants = own.variants.isEmpty() ? Consensus.USUAL_VOTERS : own.variants;
        try (TrackerRegistry registry = own.registry()) {
            Vote vote = new Vote(registry.trackers());
            return source == Source.CONSENSUS
                    ? write(
                            settings,
                            new Provenance(Provenance.CONSENSUS, vote.names()).properties(),
                            (file, name, warnings) -> {
                                Audio audio = open(file, warnings);
                                return Labelled.of(audio, vote.on(file, new TrackerInput("", name, audio, each)));
                            })
                    : resynthesise(vote, settings);
        }
    }

    private int resynthesise(Vote vote, Settings settings) {
        Resynthesis resynthesis = new Resynthesis(semitones == null ? 0 : semitones);
        Map<String, String> provenance = new Provenance(Provenance.RESYNTHESIS, vote.names()).properties();
        provenance.put(Provenance.SHIFT, Decimals.shortest(resynthesis.semitones()));
        Settings voting = settings.withThreads(1).withHopMs(Resynthesis.CONTOUR_HOP_MS);
        return write(resynthesis.moved(settings), provenance, (file, name, warnings) -> {
            Audio audio = open(file, warnings);
            Track contour = vote.on(file, new TrackerInput("", name, audio, voting));
            return resynthesis.of(audio, contour, settings, name.hashCode());
        });
    }

    private int write(Settings settings, Map<String, String> provenance, Labeller labeller) {
        PrintWriter err = err();
        CorpusWriter corpus = new CorpusWriter(output, settings, grouping.speaker, provenance);
        BatchPlan plan = new BatchPlan(inputs);
        plan.report(err);
        List<BatchPlan.Job> found = plan.jobs(output, ".wav");
        List<BatchPlan.Job> jobs = source == Source.EGG ? egg.recordings(found) : found;
        Coverage coverage = new Coverage();
        CorpusBatch batch = new CorpusBatch(err, settings.threads(), jobs, BatchPlan.Job::input, (job, warnings) -> {
            String name = FolderListing.stem(output.relativize(job.output()).toString());
            Labelled labelled = labeller.label(job.input(), name, warnings);
            corpus.write(name, labelled);
            labelled.reference().flatMap(coverage::add).ifPresent(doubt -> warnings.accept(job.input() + ": " + doubt));
        });
        err.println("pitchbench: " + batch.summary("labelled")
                + (batch.written() > 0 ? "; " + coverage + egg.delays() + "; the corpus is in " + output : "") + ".");
        return plan.hasProblems() ? Exit.BAD_INPUT : batch.exitStatus();
    }

    private void refuseStrayOptions() {
        refuseIf(
                source != Source.EGG && !egg.isEmpty(),
                "--egg-channel and --egg-delay belong to --from egg",
                "Leave them out");
        refuseIf(
                source != Source.RESYNTHESIS && semitones != null,
                "only a resynthesis can move the pitch",
                "Leave out --shift");
        refuseIf(source == Source.EGG && !own.isEmpty(), "a laryngograph needs no voters", "Leave out the estimators");
    }

    /** A single folder's own {@code corpus.properties} gives what the call leaves out. */
    private Settings adoptStatedProperties() {
        if (inputs.size() > 1 || !Files.isDirectory(inputs.get(0))) {
            return analysis.settings();
        }
        CorpusProperties stated = new CorpusProperties(FolderListing.of(inputs.get(0)));
        grouping.speaker = Optional.ofNullable(grouping.speaker).orElse(stated.speaker());
        analysis.channel = Optional.ofNullable(analysis.channel).orElse(stated.channelFrom1());
        return analysis.over(stated.settings());
    }

    private Audio open(Path file, Consumer<String> warnings) {
        Audio audio = analysis.open(file);
        audio.warnings().forEach(warnings);
        return audio;
    }
}
