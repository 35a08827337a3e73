package org.pitchbench.training.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.RandomSource;
import org.pitchbench.reference.shared.made.Augmentation;
import org.pitchbench.reference.shared.synthetic.RandomScene;
import org.pitchbench.reference.shared.synthetic.RandomScene.Kind;

/** All the clips that models learn from, each marked with its speaker so that a fold can leave speakers out. */
public final class TrainingSet {
    /** The speaker of generated clips, who is never left out. */
    private static final String NOBODY = "";

    private static final double GENERATED_SHARE = 0.4;
    private static final double GENERATED_CLIP_SECONDS = 4;
    private static final Kind[] KINDS = {Kind.SPEECH, Kind.SINGING, Kind.SPEECH, Kind.INSTRUMENT};
    private static final int SCENES_PER_PLAIN_SCENE = 5;

    private static final double HEAP_MB_PER_MINUTE = 14;

    private record Marked(String speaker, Clip clip) {}

    private final List<Corpus> corpora;
    private final double minutes;
    private final long seed;
    private final List<Marked> clips;

    /**
     * Makes about {@code minutes} of clips. A corpus's share grows with the square root of its length, so that a small
     * one still counts.
     */
    public TrainingSet(List<Corpus> corpora, double minutes, long seed) {
        checkSize(minutes);
        this.corpora = corpora;
        this.minutes = minutes;
        this.seed = seed;
        RandomSource seeds = new RandomSource(seed);
        ClipMaker maker = new ClipMaker(new Augmentation(seeds.nextLong()));
        List<Supplier<Marked>> recipes = new ArrayList<>();
        double generatedSeconds = 60 * minutes * (corpora.isEmpty() ? 1 : GENERATED_SHARE);
        for (int i = 0; i * GENERATED_CLIP_SECONDS < generatedSeconds; i++) {
            int index = i;
            RandomSource random = new RandomSource(seeds.nextLong());
            recipes.add(() -> new Marked(NOBODY, maker.make(generate(index, random), false, random)));
        }
        List<List<SourceRecording>> sources = corpora.stream()
                .map(corpus ->
                        corpus.entries().stream().map(SourceRecording::recorded).toList())
                .toList();
        double roots =
                sources.stream().mapToDouble(list -> Math.sqrt(seconds(list))).sum();
        for (int c = 0; c < corpora.size(); c++) {
            double repeats = (60 * minutes - generatedSeconds) / roots / Math.sqrt(seconds(sources.get(c)));
            for (int i = 0; i < sources.get(c).size(); i++) {
                SourceRecording source = sources.get(c).get(i);
                String speaker = speakerOf(corpora.get(c).entries().get(i));
                int count = (int)
                        (repeats * Math.max(1, source.seconds() / ClipMaker.LONGEST_SECONDS) + seeds.nextDouble());
                for (; count > 0 && source.seconds() > 10 * Clip.HOP_SECONDS; count--) {
                    RandomSource random = new RandomSource(seeds.nextLong());
                    recipes.add(() -> new Marked(speaker, maker.make(source, true, random)));
                }
            }
        }
        try (WorkerPool pool = workers()) {
            clips = pool.map(recipes, Supplier::get);
        }
    }

    static WorkerPool workers() {
        return new WorkerPool(Runtime.getRuntime().availableProcessors());
    }

    /** The header's lines for a model that has heard the speakers who pass the test. */
    String provenance(Predicate<String> heard) {
        return TrainingHeader.of(corpora, heard) + "training=" + Decimals.shortest(minutes) + " minutes, seed " + seed
                + "\n";
    }

    private static void checkSize(double minutes) {
        long heapMb = Runtime.getRuntime().maxMemory() >> 20;
        if (!(minutes >= 1)) {
            throw new SettingsException("cannot train on " + minutes + " minutes", "Give 1 or more");
        }
        if (minutes * HEAP_MB_PER_MINUTE > heapMb) {
            throw new SettingsException(
                    Decimals.shortest(minutes) + " minutes need about " + Math.round(minutes * HEAP_MB_PER_MINUTE)
                            + " MB, and the heap has " + heapMb,
                    "Give fewer minutes, or raise -Xmx");
        }
    }

    /** A recording whose speaker is not known stands for itself. */
    static String speakerOf(CorpusEntry entry) {
        return entry.speaker().orElse(entry.name());
    }

    /** The generated clips, and those of the speakers who pass the test. */
    List<Clip> clips(Predicate<String> heard) {
        return clips.stream()
                .filter(marked -> marked.speaker().equals(NOBODY) || heard.test(marked.speaker()))
                .map(Marked::clip)
                .toList();
    }

    private static SourceRecording generate(int index, RandomSource random) {
        RandomScene scene = index % SCENES_PER_PLAIN_SCENE == 0
                ? RandomScene.plain(random)
                : RandomScene.of(KINDS[index % KINDS.length], random.nextLong());
        return SourceRecording.generated(scene.audio(), scene.reference());
    }

    private static double seconds(List<SourceRecording> sources) {
        return sources.stream().mapToDouble(SourceRecording::seconds).sum();
    }
}
