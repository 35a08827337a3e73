package org.pitchbench.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.condition.Degradation;
import org.pitchbench.reference.internal.condition.Step;
import org.pitchbench.reference.internal.condition.Streams;

/** What is done to a recording before it is tracked, such as {@code room:rt60=500+white:snr=10}. Thread-safe. */
public final class Condition {
    /** A plus joins steps only before a step's name, so that numbers and file names may hold one. */
    private static final Pattern JOINT = Pattern.compile("\\+(?=\\s*(" + Degradation.words("|") + ")\\s*(:|\\+|$))");

    public static final Condition CLEAN = parse("clean");

    private static final Track UNKNOWN = Track.builder(List.of()).build();

    private final List<Step> steps;

    private Condition(List<Step> steps) {
        this.steps = steps;
    }

    /**
     * Checks the text, reads the files that it names and lists its folders, so that a fault shows before a run starts.
     * A file in a folder is read when it is drawn.
     */
    public static Condition parse(String text) {
        List<Step> steps = new ArrayList<>();
        for (String part : JOINT.split(text, -1)) {
            steps.add(Step.parse(part, steps));
        }
        return new Condition(steps);
    }

    /** The condition in its standard spelling. */
    public String name() {
        return steps.stream().map(Step::name).collect(Collectors.joining("+"));
    }

    public boolean isClean() {
        return name().equals(CLEAN.name());
    }

    /** The noises and responses that it reads or may draw, on whose contents its result depends. */
    public List<Path> files() {
        return steps.stream().flatMap(step -> step.files().stream()).toList();
    }

    /**
     * The degraded audio, of the same length and rate. A long recording is degraded again on each pass, in fixed
     * memory. A scene sets its level against the frames in which the recording is not quiet.
     *
     * @param seed the recording's own. It draws the same noise at every SNR, so that those results are paired
     */
    public Audio apply(Audio audio, long seed) {
        return apply(audio, UNKNOWN, seed);
    }

    /** The same, but a scene sets its level against the reference's voiced frames, as in a comparison. */
    public Audio apply(Audio audio, Track reference, long seed) {
        if (isClean()) {
            return audio;
        }
        Audio degraded = Streams.kept(audio);
        for (Step step : steps) {
            degraded = step.apply(degraded, reference, seed);
        }
        return degraded;
    }

    @Override
    public String toString() {
        return name();
    }
}
