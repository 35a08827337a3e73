package org.pitchbench.engine.internal.method.fused;

import java.util.List;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.FrameConsumer;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.dsp.Transitions;
import org.pitchbench.engine.internal.method.ModelGrid;
import org.pitchbench.engine.internal.method.Regrid;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** Connects the stages: frame features from each frame, context, scorer, path, and the requested grid. Training taps them. */
public final class FusedAnalysis implements Analysis {
    /**
     * How the path is chosen. Costs are in nats.
     *
     * @param bias taken off the cost of each voiced frame
     * @param jumpCost for each octave between neighbouring frames
     * @param switchCost for each change of voicing
     * @param liveWaitFrames how many frames the path may take to settle on a stream
     */
    public record Path(double bias, double jumpCost, double switchCost, int liveWaitFrames) {}

    private static final int FILE_WAIT_FRAMES = 1000;

    /** A leap costs no more than this, or a real one would be bridged by unvoiced frames. */
    private static final double WIDEST_COSTED_JUMP_OCTAVES = 0.5;

    private final Setup setup;
    private final Regrid regrid;
    private final Analysis frames;
    private long sampleCount;

    static Analysis start(Setup setup, FusedModel model, Path path, Rows rows) {
        Probe probe = new ModelGrid(setup).probe();
        if (!Geometry.straddles(setup)) {
            return new FusedAnalysis(setup, Geometry.of(setup), probe, model, path, rows);
        }
        return new WideRange(
                usual -> new FusedAnalysis(setup, Geometry.usual(setup), probe, model, path, usual),
                wide -> new FusedAnalysis(setup, Geometry.of(setup), Probe.NONE, model, path, wide),
                rows);
    }

    private FusedAnalysis(Setup setup, Geometry geometry, Probe probe, FusedModel model, Path path, Rows rows) {
        this.setup = setup;
        this.regrid = new Regrid(setup.hopSeconds(), rows);
        Transitions transitions = Transitions.everyPair((from, i, to, j) -> {
            if (from.isVoiced(i) != to.isVoiced(j)) {
                return path.switchCost();
            }
            double octaves = Math.abs(from.position(i) - to.position(j));
            return path.jumpCost() * (octaves < WIDEST_COSTED_JUMP_OCTAVES ? octaves : WIDEST_COSTED_JUMP_OCTAVES);
        });
        int waitFrames = setup.isLive() ? path.liveWaitFrames() : FILE_WAIT_FRAMES;
        PathSearch search =
                new PathSearch(CandidateScorer.MOST_STATES, waitFrames, setup.isLive(), transitions, regrid);
        this.frames = frames(
                setup,
                geometry,
                probe,
                List.of(model.screen(), model.frame()),
                new ContextFeatures(
                        geometry, new CandidateScorer(model.context(), path.bias(), search, setup.isLive())));
    }

    /** The stages as far as each frame's own features, with as many of the first two networks as there are. */
    public static Analysis upToEvidence(Setup setup, List<Network> networks, FrameConsumer<FrameFeatures> consumer) {
        return frames(setup, Geometry.of(setup), Probe.NONE, networks, consumer);
    }

    private static Analysis frames(
            Setup setup,
            Geometry geometry,
            Probe probe,
            List<Network> networks,
            FrameConsumer<FrameFeatures> consumer) {
        return new FrameAnalysis<>(
                new ModelGrid(setup),
                geometry.band(),
                geometry.reach(),
                () -> new FeatureExtractor(geometry, networks, probe),
                consumer);
    }

    /** The stages as far as each candidate's description among its neighbours. */
    public static Analysis upToContext(Setup setup, List<Network> networks, ContextFeatures.Listener listener) {
        return upToEvidence(setup, networks, new ContextFeatures(Geometry.of(setup), listener));
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        sampleCount += count;
        frames.push(samples, offset, count);
    }

    @Override
    public void finish() {
        frames.finish();
        regrid.finish(setup.frameCount(sampleCount));
    }

    @Override
    public double delaySeconds() {
        return frames.delaySeconds() + regrid.delaySeconds();
    }
}
