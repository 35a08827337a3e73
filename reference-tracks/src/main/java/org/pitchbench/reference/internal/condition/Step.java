package org.pitchbench.reference.internal.condition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.shared.RandomSource;

/** One step of a condition, such as {@code pink:snr=0..20}, ready to run on any thread. */
public final class Step {
    private final Degradation kind;
    private final Ranges given;
    private final List<Path> files = new ArrayList<>();
    private final Degradation.Effect effect;
    private final long place;

    private Step(Degradation kind, Ranges given, List<Step> earlier) {
        this.kind = kind;
        this.given = given;
        effect = kind.prepare(given.low(), files);
        place = earlier.stream().filter(step -> step.family() == family()).count();
    }

    public static Step parse(String text, List<Step> earlier) {
        Degradation kind = Degradation.named(Arguments.nameOf(text));
        return new Step(kind, Ranges.parse(text, kind.parameters()), earlier);
    }

    /**
     * A step draws by its place among the steps of its family, so other families can join a condition and leave its
     * draw alone. Scenes, hums, and noises and rooms from folders are a family each. The rest are one, family 0,
     * because stored baselines hold the draws that they get that way.
     */
    private long family() {
        boolean own = kind == Degradation.SCENE
                || kind == Degradation.HUM
                || given.low().isSet(Degradation.DIR);
        return own ? familyOf(kind) : 0;
    }

    static long familyOf(Degradation kind) {
        return new RandomSource(kind.word().hashCode()).nextLong();
    }

    public String name() {
        return given.spelling();
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    /** Degrades a recording, whose own seed this is. */
    public Audio apply(Audio audio, Track reference, long seed) {
        long base =
                new RandomSource(seed).nextLong() + (place << 32) + given.low().integer(Degradation.SEED);
        return effect.apply(audio, reference, new Draw(given, base, family()));
    }
}
