package org.pitchbench.accuracy.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.io.Decimals;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reference.internal.corpus.CorpusEntry;
import org.pitchbench.reference.internal.synthetic.Dice;
import org.pitchbench.reference.internal.synthetic.RandomScene;
import org.pitchbench.reference.internal.synthetic.RandomScene.Kind;

/** All the clips that models learn from, each marked with its speaker so that a fold can leave speakers out. */
public final class Material {
    /** The speaker of generated clips, who is never left out. */
    private static final String NOBODY = "";

    private static final double GENERATED_SHARE = 0.4;
    private static final double GENERATED_CLIP_SECONDS = 4;
    private static final Kind[] KINDS = {Kind.SPEECH, Kind.SINGING, Kind.SPEECH, Kind.INSTRUMENT};
    private static final int SCENES_PER_PLAIN_SCENE = 5;

    private static final double HEAP_MB_PER_MINUTE = 14;

    private record Marked(String speaker, Clip clip) {}

    private final List<Marked> clips;

    /**
     * Makes about {@code minutes} of clips. A corpus's share grows with the square root of its length, so that a small
     * one still counts.
     */
    public Material(List<Corpus> corpora, double minutes, long seed) {
        checkSize(minutes);
        Dice seeds = new Dice(seed);
        ClipMaker maker = new ClipMaker(new RandomNoise(seeds.nextLong()));
        List<Supplier<Marked>> recipes = new ArrayList<>();
        double generatedSeconds = 60 * minutes * (corpora.isEmpty() ? 1 : GENERATED_SHARE);
        for (int i = 0; i * GENERATED_CLIP_SECONDS < generatedSeconds; i++) {
            int index = i;
            Dice dice = new Dice(seeds.nextLong());
            recipes.add(() -> new Marked(NOBODY, maker.make(generate(index, dice), false, dice)));
        }
        List<List<Source>> sources = corpora.stream()
                .map(corpus -> corpus.entries().stream().map(Source::recorded).toList())
                .toList();
        double roots =
                sources.stream().mapToDouble(list -> Math.sqrt(seconds(list))).sum();
        for (int c = 0; c < corpora.size(); c++) {
            double repeats = (60 * minutes - generatedSeconds) / roots / Math.sqrt(seconds(sources.get(c)));
            for (int i = 0; i < sources.get(c).size(); i++) {
                Source source = sources.get(c).get(i);
                String speaker = speakerOf(corpora.get(c).entries().get(i));
                int count = (int)
                        (repeats * Math.max(1, source.seconds() / ClipMaker.LONGEST_SECONDS) + seeds.nextDouble());
                for (; count > 0 && source.seconds() > 10 * Clip.HOP_SECONDS; count--) {
                    Dice dice = new Dice(seeds.nextLong());
                    recipes.add(() -> new Marked(speaker, maker.make(source, true, dice)));
                }
            }
        }
        clips = recipes.parallelStream().map(Supplier::get).toList();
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

    private static Source generate(int index, Dice dice) {
        if (index % SCENES_PER_PLAIN_SCENE == 0) {
            return PlainScene.of(dice);
        }
        RandomScene scene = RandomScene.of(KINDS[index % KINDS.length], dice.nextLong());
        return Source.generated(scene.audio(), scene.reference());
    }

    private static double seconds(List<Source> sources) {
        return sources.stream().mapToDouble(Source::seconds).sum();
    }
}
