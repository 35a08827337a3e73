package org.pitchbench.reference.internal.track;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.TextFile;

/**
 * Joins contours into one track. It is unvoiced where none sounds. Where two do, as when a guitar string rings on
 * under the next note, it has the later one's pitch and a weight of 0, so that a reference is not scored there.
 */
final class Contours {
    /** An unbroken stretch of one contour's voiced rows. */
    private record Note(int order, double startSeconds, double endSeconds) {}

    /** @param note null for an unvoiced row */
    private record Point(Row row, @Nullable Note note) {}

    private static final Comparator<Note> BY_START =
            Comparator.comparingDouble(Note::startSeconds).thenComparingInt(Note::order);

    private Contours() {}

    static Track join(TextFile file, List<Track> contours, DoubleSupplier durationSeconds) {
        double hopSeconds = hopSeconds(contours);
        List<Point> points = new ArrayList<>();
        contours.forEach(contour -> addPoints(contour, hopSeconds, points));
        points.sort(Comparator.comparingDouble(point -> point.row().timeSeconds()));
        return Gaps.fill(file, oneAtATime(file, points), hopSeconds, durationSeconds);
    }

    /** The median step within the contours, or NaN if each is a single point. */
    private static double hopSeconds(List<Track> contours) {
        double[] steps = contours.stream().flatMapToDouble(Gaps::stepsSeconds).toArray();
        return steps.length == 0 ? Double.NaN : Gaps.medianSeconds(steps);
    }

    private static void addPoints(Track contour, double hopSeconds, List<Point> points) {
        for (int first = 0, end; first < contour.size(); first = end) {
            end = first + 1;
            while (end < contour.size()
                    && contour.isVoiced(first)
                    && contour.isVoiced(end)
                    && !Gaps.isGap(contour.timeSeconds(end) - contour.timeSeconds(end - 1), hopSeconds)) {
                end++;
            }
            Note note = contour.isVoiced(first)
                    ? new Note(points.size(), contour.timeSeconds(first), contour.timeSeconds(end - 1))
                    : null;
            for (int row = first; row < end; row++) {
                points.add(new Point(contour.row(row), note));
            }
        }
    }

    private static Track oneAtATime(TextFile file, List<Point> points) {
        Deque<Note> toCome = points.stream()
                .flatMap(point -> Stream.ofNullable(point.note()))
                .distinct()
                .collect(toCollection(ArrayDeque::new));
        NavigableSet<Note> sounding = new TreeSet<>(BY_START);
        PriorityQueue<Note> byEnd = new PriorityQueue<>(Comparator.comparingDouble(Note::endSeconds));
        Track.Builder plain = Track.builder(List.of());
        Track.Builder weighted = Track.builder(List.of(Formats.WEIGHT));
        int alone = 0;
        int together = 0;
        for (Point point : points) {
            Row row = point.row();
            Note note = point.note();
            while (!byEnd.isEmpty() && byEnd.element().endSeconds() < row.timeSeconds()) {
                sounding.remove(byEnd.remove());
            }
            while (!toCome.isEmpty() && toCome.element().startSeconds() <= row.timeSeconds()) {
                sounding.add(toCome.element());
                byEnd.add(toCome.remove());
            }
            if (sounding.isEmpty() || sounding.last().equals(note)) {
                alone += sounding.size() == 1 ? 1 : 0;
                together += sounding.size() > 1 ? 1 : 0;
                plain.add(row.timeSeconds(), row.f0Hz(), row.confidence(), row.guessHz());
                weighted.add(
                        row.timeSeconds(), row.f0Hz(), row.confidence(), row.guessHz(), sounding.size() > 1 ? 0 : 1);
            }
        }
        if (together > alone) {
            throw file.refusal(
                    "two contours sound at once most of the time", "Give a file with one voice, by one annotator");
        }
        return (together > 0 ? weighted : plain).build();
    }
}
