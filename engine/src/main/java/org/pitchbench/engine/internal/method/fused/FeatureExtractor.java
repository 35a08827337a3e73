package org.pitchbench.engine.internal.method.fused;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.internal.method.fused.FrameFeatures.Candidate;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Stage;

/** Gathers one frame's frame features: proposes candidates, screens them, and describes and weighs those that pass. */
final class FeatureExtractor implements FrameAnalyser<FrameFeatures> {
    /** What filtering leaves of digital silence or DC, as a share of the signal's peak. */
    private static final double ROUNDING_LEVEL = 1e-6;

    /** Squares of less than this are lost in single precision. */
    private static final double LEAST_RMS = 1e-16;

    /** Log odds against silence, under which a proposal is not worth a close look. */
    private static final float LEAST_SCREEN_SCORE = -3.2f;

    private final Geometry geometry;
    private final Probe probe;
    private final @Nullable NetworkBatch screen;
    private final @Nullable NetworkBatch judge;
    private final FrameBatch batch;
    private final Proposals proposals;
    private final LocalCorrelation local;
    private final CandidateRefiner refiner;
    private final FeatureWriter features = new FeatureWriter();
    private final float[] blocksDb = new float[LocalCorrelation.BLOCKS];
    private final float[] scores = new float[FrameFeatures.MOST_CANDIDATES];

    /** Takes the screen, then the frame network. While they are being trained, it does without one or both. */
    FeatureExtractor(Geometry geometry, List<Network> networks, Probe probe) {
        this.geometry = geometry;
        this.probe = probe;
        this.batch = new FrameBatch(geometry);
        int mostCandidates = batch.capacity() * FrameFeatures.MOST_CANDIDATES;
        this.screen = networks.isEmpty() ? null : new NetworkBatch(networks.get(0), mostCandidates);
        this.judge = networks.size() < 2 ? null : new NetworkBatch(networks.get(1), mostCandidates);
        this.proposals = new Proposals(geometry, batch.curves());
        this.local = new LocalCorrelation(geometry);
        this.refiner = new CandidateRefiner(geometry, local);
    }

    @Override
    public FrameFeatures newResult() {
        return new FrameFeatures(geometry);
    }

    @Override
    public void analyse(Frame frame, FrameFeatures evidence) {
        analyseAll(List.of(frame), List.of(evidence));
    }

    @Override
    public void analyseAll(List<Frame> frames, List<FrameFeatures> results) {
        if (!frames.isEmpty()) {
            local.cover(frames.get(0), frames.get(frames.size() - 1));
        }
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            results.get(i).clear();
            double rms = Math.sqrt(local.meanSquare(frame));
            boolean audible = rms > ROUNDING_LEVEL * frame.signalPeak() && rms > LEAST_RMS && rms < 1 / LEAST_RMS;
            if (audible) {
                batch.add(frame, (float) rms, results.get(i));
            }
            if (!audible || batch.isFull() || i == frames.size() - 1) {
                analyseBatch();
            }
        }
    }

    /** Each step takes all the frames, so that a network has many candidates at once. */
    private void analyseBatch() {
        int count = batch.measure();
        for (int lane = 0; lane < count; lane++) {
            propose(lane);
        }
        score(screen, count);
        for (int lane = 0; lane < count; lane++) {
            lookClosely(lane);
        }
        score(judge, count);
        for (int lane = 0; lane < count; lane++) {
            if (judge != null) {
                weigh(batch.result(lane));
            }
            if (probe.wants(batch.frame(lane).index())) {
                show(lane);
            }
        }
    }

    private void propose(int lane) {
        FrameFeatures evidence = batch.result(lane);
        FrameSpectrum spectrum = batch.takeSpectrum(lane);
        evidence.empty = false;
        local.prepare(batch.frame(lane), batch.meanSquare(lane));
        measureLevels(batch.meanSquare(lane), evidence);
        evidence.count = proposals.find(lane);
        for (int i = 0; i < evidence.count; i++) {
            sketch(i, spectrum, evidence.candidates[i]);
        }
    }

    /** Sets the score of every candidate of the batch, if there is a network. */
    private void score(@Nullable NetworkBatch network, int frameCount) {
        if (network == null) {
            return;
        }
        for (int lane = 0; lane < frameCount; lane++) {
            FrameFeatures evidence = batch.result(lane);
            for (int i = 0; i < evidence.count; i++) {
                network.add(evidence.candidates[i].features);
            }
        }
        float[][] outputs = network.run();
        for (int lane = 0, next = 0; lane < frameCount; lane++) {
            FrameFeatures evidence = batch.result(lane);
            for (int i = 0; i < evidence.count; i++) {
                evidence.candidates[i].score = outputs[next++][0];
            }
        }
    }

    private void lookClosely(int lane) {
        FrameFeatures evidence = batch.result(lane);
        if (screen != null) {
            evidence.keepOver(LEAST_SCREEN_SCORE);
        }
        local.prepare(batch.frame(lane), batch.meanSquare(lane));
        for (int i = 0; i < evidence.count; i++) {
            refiner.refine(evidence, evidence.candidates[i]);
        }
    }

    private void measureLevels(float meanPower, FrameFeatures evidence) {
        evidence.levelDb = FeatureWriter.decibels(local.centralPower() + 1e-6f * meanPower);
        for (int block = 0; block < blocksDb.length; block++) {
            blocksDb[block] = FeatureWriter.decibels(local.power(block) / meanPower + 1e-3f);
        }
    }

    /** Writes the features that cost little. */
    private void sketch(int index, FrameSpectrum spectrum, Candidate candidate) {
        candidate.proposedPeriod = proposals.period(index);
        double hz = geometry.rateHz() / (double) candidate.proposedPeriod;
        features.into(candidate.features);
        features.addWithin(FeatureWriter.decibels((float) (hz / FrameFeatures.OCTAVES_FROM_HZ)), -7, 10);
        features.addAll(blocksDb);
        features.addAll(spectrum.frameFeatures());
        proposals.describe(index, features);
        spectrum.describe(hz, features);
        features.expect(FrameFeatures.SKETCH_FEATURES);
    }

    private void weigh(FrameFeatures evidence) {
        for (int i = 0; i < evidence.count; i++) {
            scores[i] = evidence.candidates[i].score;
        }
        evidence.voicing = 1 - Network.softmaxAgainstNone(scores, evidence.count);
        for (int i = 0; i < evidence.count; i++) {
            evidence.candidates[i].probability = scores[i];
        }
    }

    private void show(int lane) {
        Frame frame = batch.frame(lane);
        FrameFeatures evidence = batch.result(lane);
        LaneCurve salience = batch.curves().salience;
        LagStages stages = new LagStages(geometry.rateHz());
        int length = geometry.spectrumSamples();
        probe.show(frame.index(), stages.waveform("Frame", frame.samples(), frame.centre() - length / 2, length));
        double[] hz = new double[geometry.bins()];
        double[] db = new double[hz.length];
        for (int bin = 0; bin < hz.length; bin++) {
            hz[bin] = bin * geometry.binHz();
            db[bin] = 40 * Math.log10(evidence.spectrum[bin] + 0.01);
        }
        probe.show(frame.index(), new Stage("Spectrum", "frequency (Hz)", hz, "level (dB)", db));
        List<Double> lagsMs = new ArrayList<>();
        for (int i = 0; i < evidence.count; i++) {
            lagsMs.add(1000 / evidence.candidates[i].hz);
        }
        probe.show(
                frame.index(),
                stages.overLags("Salience", "salience", salience.lags(), lag -> salience.at(lane, lag))
                        .withCandidates(lagsMs)
                        .asSurface());
    }
}
