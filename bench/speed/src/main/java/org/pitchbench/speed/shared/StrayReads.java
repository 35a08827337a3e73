package org.pitchbench.speed.shared;

import java.util.List;
import java.util.Optional;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Workload;

/**
 * Finds an old plugin that reads the working tree. It runs in the gate's own process, where a relative path or a
 * variable cannot be sent to the old commit's copy. So it tracks one signal in a new JVM in each of the two places.
 */
public final class StrayReads {
    private static final String RESULT = "digest ";

    private StrayReads() {}

    /** Empty if the place makes no difference, or if the tracks differ from run to run anyway. */
    public static Optional<Check> check(String name, String oldVariant, Trackers old) {
        Trackers inWorkingTree =
                old.inFolder(Trackers.of().folder()).withVariables(Trackers.of().variables());
        List<String> here = digest(oldVariant, inWorkingTree);
        if (here.equals(digest(oldVariant, old)) || !here.equals(digest(oldVariant, inWorkingTree))) {
            return Optional.empty();
        }
        String detail = "the old plugin reads files of the working tree that the old commit has otherwise, or lacks."
                + " Put them in the jar, or name them by a parameter";
        return Optional.of(new Check("old against new", name, Check.Status.INCONCLUSIVE, detail));
    }

    /** Empty if it fails. */
    private static List<String> digest(String variant, Trackers plugins) {
        return Jvm.likeThis(plugins)
                .quick()
                .run(StrayReads.class.getName(), List.of(variant))
                .results(RESULT);
    }

    public static void main(String[] arguments) {
        Audio speech = Audio.of(Workload.speech(), Workload.RATE_HZ);
        Track track = Jvm.registry().estimator(arguments[0]).track(speech, Workload.SETTINGS);
        Digest digest = new Digest();
        track.forEach(row -> digest.text(row.f0Hz() + " " + row.confidence()));
        System.out.println(RESULT + digest.hex());
        // A plugin's own threads would keep this JVM alive.
        System.exit(0);
    }
}
