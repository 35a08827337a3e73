package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.OldCommit;
import org.pitchbench.accuracy.shared.gate.OldEngine;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.Corpus;
import org.pitchbench.speed.shared.SpeedGate;

/** The built-in estimators and the kernels of another commit of pitchbench. */
record OldPitchbench(OldCommit commit, Path jar, List<String> judged, List<String> timed, Trackers plugins)
        implements OldSide {
    static OldPitchbench build(String revision, Trackers asked, TrackerRegistry registry) {
        Path checkout = Checkout.root()
                .filter(root -> !Checkout.isInAnotherRepository())
                .orElseThrow(() -> new SettingsException(
                        "--against has no estimator of yours to compare",
                        "Add --plugin, --python, --worker or --command, or run ./pitchbench in its checkout"));
        OldCommit commit = OldCommit.of(checkout, revision);
        List<String> variants = registry.estimatorVariants();
        return new OldPitchbench(
                commit,
                commit.buildPitchbench(),
                variants.stream()
                        .filter(name -> registry.ourNames().contains(Arguments.nameOf(name)))
                        .toList(),
                asked.entries().isEmpty() ? List.of(Estimator.standard().variant()) : variants,
                asked);
    }

    @Override
    public List<Tracker> trackers() {
        OldEngine old = new OldEngine(jar);
        return judged.stream().flatMap(name -> old.tracker(name).stream()).toList();
    }

    @Override
    public SpeedGate.Findings speed(SpeedGate gate, List<Corpus> corpora) {
        return gate.builds(timed, plugins, jar);
    }
}
