package org.pitchbench.engine.internal.method.warp;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.internal.method.Voicing;
import org.pitchbench.engine.spi.Setup;

/** Sorts frames into batches: those loud enough to be voiced are tried at every slope, and the others at slope 0. */
final class SlopeCandidates implements FrameAnalyser<Candidates> {
    static final int CAPACITY = DipCandidates.MOST_DIPS + 1;

    private static final int COARSE_STEPS = 3;

    private final Voicing voicing;
    private final SlopeCurves curves;
    private final DipCandidates dips;
    private final Batch loud;
    private final Batch quiet;

    SlopeCandidates(Setup setup, SlopeGrid grid, Voicing voicing) {
        boolean coarse = setup.arguments().text(Warped.SEARCH).equals("coarse");
        int count = grid.warps().size();
        this.voicing = voicing;
        this.curves = new SlopeCurves(grid, setup.arguments().number(Warped.SLOPE_COST));
        this.dips = new DipCandidates(setup, grid, curves, coarse);
        this.loud = new Batch(
                true,
                IntStream.range(0, count)
                        .filter(i -> !coarse || isCoarse(Math.abs(SlopeGrid.steps(i)), count / 2))
                        .toArray());
        this.quiet = new Batch(false, new int[] {0});
    }

    /** Every slope is a coarse one or the neighbour of one. */
    private static boolean isCoarse(int steps, int steepest) {
        return steps % COARSE_STEPS == 0 || (steps == steepest && steps % COARSE_STEPS == COARSE_STEPS - 1);
    }

    @Override
    public Candidates newResult() {
        return new Candidates(CAPACITY);
    }

    @Override
    public void analyse(Frame frame, Candidates result) {
        analyseAll(List.of(frame), List.of(result));
    }

    @Override
    public void analyseAll(List<Frame> frames, List<Candidates> results) {
        for (int i = 0; i < frames.size(); i++) {
            results.get(i).clear();
            double level = voicing.level(frames.get(i));
            if (Voicing.isEmpty(level)) {
                results.get(i).addUnvoiced(0, 0, 0);
            } else {
                (voicing.isLoudEnough(level) ? loud : quiet).add(i, frames, results);
            }
        }
        loud.run(frames, results);
        quiet.run(frames, results);
    }

    private final class Batch {
        private final boolean isLoud;
        private final int[] slopes;
        private final int[] members = new int[curves.width()];
        private int count;

        Batch(boolean isLoud, int[] slopes) {
            this.isLoud = isLoud;
            this.slopes = slopes;
        }

        void add(int member, List<Frame> frames, List<Candidates> results) {
            members[count++] = member;
            if (count == members.length) {
                run(frames, results);
            }
        }

        void run(List<Frame> frames, List<Candidates> results) {
            if (count == 0) {
                return;
            }
            for (int lane = 0; lane < count; lane++) {
                curves.put(frames.get(members[lane]), lane);
            }
            curves.measure(slopes);
            for (int lane = 0; lane < count; lane++) {
                dips.read(frames.get(members[lane]), lane, isLoud, voicing.unvoicedCost(), results.get(members[lane]));
            }
            count = 0;
        }
    }
}
