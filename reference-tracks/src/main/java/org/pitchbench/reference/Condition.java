package org.pitchbench.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.internal.condition.Degradation;
import org.pitchbench.reference.shared.synthetic.RandomSource;

/** What is done to a recording before it is tracked, such as {@code room:rt60=500+white:snr=10}. Thread-safe. */
public final class Condition {
    /** A plus joins steps only before a step's name, so that numbers and file names may hold one. */
    private static final Pattern JOINT = Pattern.compile("\\+(?=\\s*(" + Degradation.words("|") + ")\\s*(:|\\+|$))");

    public static final Condition CLEAN = parse("clean");

    private final List<Arguments> arguments;
    private final List<Degradation.Step> steps;

    private Condition(List<Arguments> arguments, List<Degradation.Step> steps) {
        this.arguments = arguments;
        this.steps = steps;
    }

    /** Checks the text and reads the files that it names, so that any fault shows before a run starts. */
    public static Condition parse(String text) {
        List<Arguments> arguments = new ArrayList<>();
        List<Degradation.Step> steps = new ArrayList<>();
        for (String part : JOINT.split(text, -1)) {
            Degradation kind = Degradation.named(Arguments.nameOf(part));
            Arguments given = Arguments.parse(part, kind.parameters(), Map.of());
            arguments.add(given);
            steps.add(kind.prepare(given));
        }
        return new Condition(arguments, steps);
    }

    /** The condition in its standard spelling. */
    public String name() {
        return arguments.stream().map(Arguments::variant).collect(Collectors.joining("+"));
    }

    public boolean isClean() {
        return name().equals(CLEAN.name());
    }

    /** The noises and responses that it read, on whose contents its result depends. */
    public List<Path> files() {
        return arguments.stream()
                .filter(given -> given.isSet(Degradation.FILE))
                .map(Degradation::path)
                .toList();
    }

    /**
     * The degraded audio, of the same length and rate.
     *
     * @param seed the recording's own. It draws the same noise at every SNR, so that those results are paired
     */
    public Audio apply(Audio audio, long seed) {
        if (isClean()) {
            return audio;
        }
        float[] samples = audio.samples();
        for (int i = 0; i < steps.size(); i++) {
            long stepSeed = new RandomSource(seed).nextLong()
                    + ((long) i << 32)
                    + arguments.get(i).integer(Degradation.SEED);
            samples = steps.get(i).apply(samples, audio.sampleRateHz(), new RandomSource(stepSeed));
        }
        return Audio.of(samples, audio.sampleRateHz());
    }

    @Override
    public String toString() {
        return name();
    }
}
