package org.pitchbench.scores.shared;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.engine.Track;

/**
 * Where a reference's notes start, change and end, and how long a stream takes to follow. An event lies at the first
 * row of a note or a pause. It counts if both that and the one before are long enough, and have a scored row.
 */
public final class NoteEvents {
    public enum Kind {
        ONSET,
        CHANGE,
        RELEASE
    }

    /** A step from one row to the next that starts another note: under a semitone, and far over any vibrato. */
    private static final double JUMP_CENTS = 80;

    private static final double SHORTEST_SECONDS = 0.06;
    private static final double SETTLED_SECONDS = 0.03;

    /** A note or a pause. */
    private record Stretch(double startSeconds, double endSeconds, boolean voiced, double lastRowSeconds) {}

    private record Event(Kind kind, Stretch after) {}

    private final Truth truth;
    private final Interpolator reference;
    private final List<Event> events = new ArrayList<>();

    public NoteEvents(Truth truth) {
        this.truth = truth;
        Track track = truth.track();
        this.reference = Interpolator.of(track);
        BitSet scored = new BitSet();
        for (int frame = 0; frame < truth.frames(); frame++) {
            scored.set(truth.row(frame));
        }
        Stretch before = null;
        for (int first = 0, next = 1; next <= track.size(); next++) {
            if (next < track.size() && continues(track.f0Hz(next - 1), track.f0Hz(next))) {
                continue;
            }
            Stretch stretch = new Stretch(
                    track.timeSeconds(first),
                    track.timeSeconds(Math.min(next, track.size() - 1)),
                    track.isVoiced(first),
                    track.timeSeconds(next - 1));
            boolean counts =
                    stretch.endSeconds() - stretch.startSeconds() >= SHORTEST_SECONDS - Interpolator.SAME_TIME_SECONDS
                            && !scored.get(first, next).isEmpty();
            if (counts && before != null) {
                events.add(new Event(
                        !stretch.voiced() ? Kind.RELEASE : before.voiced() ? Kind.CHANGE : Kind.ONSET, stretch));
            }
            before = counts ? stretch : null;
            first = next;
        }
    }

    private static boolean continues(double hz, double nextHz) {
        return (hz > 0 && nextHz > 0) ? Math.abs(Cents.between(hz, nextHz)) < JUMP_CENTS : hz == nextHz;
    }

    /** The times of one kind of event. */
    public List<Double> seconds(Kind kind) {
        return events.stream()
                .filter(event -> event.kind() == kind)
                .map(event -> event.after().startSeconds())
                .toList();
    }

    /**
     * For each event, the time until the newest row is right and stays so for 30 ms; infinite if that never comes. The
     * end of a note that was not being shown is left out, since silence is no quick release.
     */
    public Map<Kind, List<Double>> latenciesSeconds(LiveTrack live) {
        Map<Kind, List<Double>> latencies = new EnumMap<>(Kind.class);
        for (Event event : events) {
            int shown = live.newestRow(event.after().startSeconds() - SETTLED_SECONDS);
            if (event.kind() != Kind.RELEASE || (shown >= 0 && live.rows().isVoiced(shown))) {
                latencies
                        .computeIfAbsent(event.kind(), kind -> new ArrayList<>())
                        .add(latency(event.after(), live));
            }
        }
        return latencies;
    }

    private double latency(Stretch stretch, LiveTrack live) {
        Track rows = live.rows();
        double start = stretch.startSeconds();
        double rightSince = Double.POSITIVE_INFINITY;
        for (int row = Math.max(0, live.newestRow(start));
                row < rows.size() && rows.timeSeconds(row) < stretch.endSeconds();
                row++) {
            double from = Math.max(start, live.outSeconds(row));
            double until = row + 1 < rows.size() ? live.outSeconds(row + 1) : Double.POSITIVE_INFINITY;
            if (until > from) {
                rightSince = isRight(stretch, rows.timeSeconds(row), live.cents(row))
                        ? Math.min(rightSince, from)
                        : Double.POSITIVE_INFINITY;
                if (until - rightSince >= SETTLED_SECONDS - Interpolator.SAME_TIME_SECONDS) {
                    return rightSince - start;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A row is held to the note's pitch at the row's own time, so that a late row is not also wrong in a vibrato. */
    private boolean isRight(Stretch stretch, double rowSeconds, double cents) {
        double within = Math.max(stretch.startSeconds(), Math.min(stretch.lastRowSeconds(), rowSeconds));
        return stretch.voiced() ? truth.isHit(cents - reference.centsAt(within)) : !Cents.isPitch(cents);
    }
}
