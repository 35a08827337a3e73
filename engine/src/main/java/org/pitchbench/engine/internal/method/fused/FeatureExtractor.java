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

    private static final double OCTAVES_FROM_HZ = 200;
    private static final float WIDEST_READING_CENTS = 250;
    private static final float STEADY_SHORTFALL = 0.004f;

    private final Geometry geometry;
    private final Probe probe;
    private final Network.@Nullable Runner screen;
    private final Network.@Nullable Runner judge;
    private final SpectrumBatch batch;
    private final Proposals proposals;
    private final LocalCorrelation local;
    private final FeatureWriter features = new FeatureWriter();
    private final float[] blocksDb = new float[LocalCorrelation.BLOCKS];
    private final float[] scores = new float[FrameFeatures.MOST_CANDIDATES];

    /** Takes the screen, then the frame network. While they are being trained, it does without one or both. */
    FeatureExtractor(Geometry geometry, List<Network> networks, Probe probe) {
        this.geometry = geometry;
        this.probe = probe;
        this.screen = networks.isEmpty() ? null : new Network.Runner(networks.get(0));
        this.judge = networks.size() < 2 ? null : new Network.Runner(networks.get(1));
        this.batch = new SpectrumBatch(geometry);
        this.proposals = new Proposals(geometry);
        this.local = new LocalCorrelation(geometry);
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
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            results.get(i).clear();
            double rms = Math.sqrt(local.meanSquare(frame));
            if (rms > ROUNDING_LEVEL * frame.signalPeak() && rms > LEAST_RMS && rms < 1 / LEAST_RMS) {
                batch.add(frame, (float) rms, results.get(i));
            }
            if (batch.isFull() || i == frames.size() - 1) {
                int count = batch.measure();
                for (int slot = 0; slot < count; slot++) {
                    analyse(batch.frame(slot), batch.rms(slot), batch.spectrum(slot), batch.result(slot));
                }
            }
        }
    }

    private void analyse(Frame frame, float rms, FrameSpectrum spectrum, FrameFeatures evidence) {
        evidence.empty = false;
        local.prepare(frame, rms * rms);
        measureLevels(rms * rms, evidence);
        int proposed = proposals.find(frame, spectrum.correlation());
        for (int i = 0; i < proposed; i++) {
            Candidate candidate = evidence.candidates[evidence.count];
            sketch(i, spectrum, candidate);
            if (screen == null || screen.run(candidate.features)[0] > LEAST_SCREEN_SCORE) {
                read(i, spectrum, candidate);
                describe(i, candidate);
                evidence.count++;
            }
        }
        if (judge != null) {
            weigh(judge, evidence);
        }
        if (probe.wants(frame.index())) {
            show(frame, evidence);
        }
    }

    private void measureLevels(float meanPower, FrameFeatures evidence) {
        evidence.levelDb = FeatureWriter.decibels(local.centralPower() + 1e-6f * meanPower);
        for (int block = 0; block < blocksDb.length; block++) {
            blocksDb[block] = FeatureWriter.decibels(local.power(block) / meanPower + 1e-3f);
        }
    }

    private void read(int index, FrameSpectrum spectrum, Candidate candidate) {
        local.measure(proposals.period(index));
        float period = local.period(LocalCorrelation.MAIN);
        candidate.hz = geometry.rateHz() / (double) period;
        candidate.octave = (float) (Math.log(candidate.hz / OCTAVES_FROM_HZ) / Math.log(2));
        candidate.periodicity = local.height(LocalCorrelation.MAIN);
        float shortfall = FeatureWriter.larger(0, 1 - local.height(LocalCorrelation.LONG)) / STEADY_SHORTFALL;
        candidate.unsteadiness = shortfall * shortfall / (shortfall * shortfall + 1);
        float[] readings = candidate.readingsCents;
        for (int window = 1; window < LocalCorrelation.WINDOWS; window++) {
            readings[window - 1] = FeatureWriter.cents(period, local.period(window));
        }
        readings[LocalCorrelation.WINDOWS - 1] = FeatureWriter.cents(
                spectrum.fitHarmonics(geometry.rateHz() / (double) proposals.period(index)), candidate.hz);
        for (int i = 0; i < readings.length; i++) {
            readings[i] = FeatureWriter.clamp(readings[i], -WIDEST_READING_CENTS, WIDEST_READING_CENTS);
        }
    }

    /** Writes the features that cost little. */
    private void sketch(int index, FrameSpectrum spectrum, Candidate candidate) {
        double hz = geometry.rateHz() / (double) proposals.period(index);
        features.into(candidate.features);
        features.addWithin(FeatureWriter.decibels((float) (hz / OCTAVES_FROM_HZ)), -7, 10);
        features.addAll(blocksDb);
        features.addAll(spectrum.frameFeatures());
        proposals.describe(index, features);
        spectrum.describe(hz, features);
        features.expect(FrameFeatures.SKETCH_FEATURES);
    }

    /** Adds the features from a close look. */
    private void describe(int index, Candidate candidate) {
        for (int window = 0; window < LocalCorrelation.WINDOWS; window++) {
            features.add(local.height(window));
        }
        // Near 1, the last hundredths of a correlation say the most.
        for (int window = 0; window < 3; window++) {
            features.add(FeatureWriter.decibels(Math.abs(1 - local.height(window)) + 0.003f));
        }
        for (float cents : candidate.readingsCents) {
            features.add(FeatureWriter.squash(cents, 50));
            features.add(FeatureWriter.squash(Math.abs(cents), 20));
        }
        features.add(FeatureWriter.squash(
                FeatureWriter.cents(local.period(LocalCorrelation.MAIN), proposals.period(index)), 50));
        features.add(FeatureWriter.squash(
                Math.abs(FeatureWriter.cents(local.period(LocalCorrelation.MAIN), proposals.period(index))), 20));
        features.expect(FrameFeatures.FEATURES);
    }

    private void weigh(Network.Runner runner, FrameFeatures evidence) {
        for (int i = 0; i < evidence.count; i++) {
            scores[i] = runner.run(evidence.candidates[i].features)[0];
            evidence.candidates[i].score = scores[i];
        }
        evidence.voicing = 1 - Network.softmaxAgainstNone(scores, evidence.count);
        for (int i = 0; i < evidence.count; i++) {
            evidence.candidates[i].probability = scores[i];
        }
    }

    private void show(Frame frame, FrameFeatures evidence) {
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
        float[] salience = proposals.salience();
        probe.show(
                frame.index(),
                stages.overLags("Salience", "salience", salience.length, lag -> salience[lag])
                        .withCandidates(lagsMs)
                        .asSurface());
    }
}
