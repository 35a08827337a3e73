package org.pitchbench.accuracy.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.synthetic.Steps.Register;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.FigureGroup.Section;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.LiveTrack;
import org.pitchbench.scores.shared.NoteEvents;
import org.pitchbench.scores.shared.ScoreText;

/** What the steps show of the variants that stream: latency by register, and a change of note as it was seen. */
record StepFigures(Probes probes, List<String> variants) {
    private static final List<String> DRAWN = List.of("plucked E2", "sung A3");
    private static final int FIRST_MS = -30;
    private static final int LAST_MS = 200;

    List<FigureGroup> groups() {
        if (probes.steps().isEmpty()) {
            return List.of();
        }
        return Stream.of(
                        new FigureGroup(
                                Section.LIVE,
                                "A change of note, as it was shown",
                                "Each line is the newest row that had come out, with a gap where that was unvoiced.",
                                List.of(),
                                probes.steps().keySet().stream()
                                        .filter(register -> DRAWN.contains(register.name()))
                                        .map(this::change)
                                        .toList()),
                        new FigureGroup(
                                Section.LIVE,
                                "Latency by register",
                                "The steps are generated phrases whose notes start, change and end at exact times. A latency is the median"
                                        + " time until the output is right and stays so for 30 ms. It is in ms, and in brackets in periods of the note.",
                                Stream.of(NoteEvents.Kind.values())
                                        .map(this::table)
                                        .toList(),
                                List.of()))
                .filter(group -> !group.tables().isEmpty() || !group.figures().isEmpty())
                .toList();
    }

    private Probes.Found found(String variant) {
        return Objects.requireNonNull(probes.byVariant().get(variant));
    }

    private double latencyMs(String variant, Register register, NoteEvents.Kind event) {
        return LiveCounts.medianMs(
                Stream.ofNullable(found(variant).steps.get(register)).toList(), event);
    }

    private Table table(NoteEvents.Kind event) {
        return Table.withRowsOf(variants)
                .add("variant", variant -> variant)
                .addEach(probes.steps().keySet(), Register::name, (variant, register) -> {
                    double ms = latencyMs(variant, register, event);
                    String periods = ScoreText.number(ms * register.f0Hz() / 1000, 1);
                    return LiveText.whole(ms) + (Double.isFinite(ms) ? " (" + periods + ")" : "");
                })
                .titled("Latency of each " + ScoreText.words(event));
    }

    Table sheet() {
        List<String> header = new ArrayList<>(List.of("variant", "sound", "note", "f0_hz"));
        for (NoteEvents.Kind event : NoteEvents.Kind.values()) {
            header.addAll(List.of(ScoreText.words(event) + "_ms", ScoreText.words(event) + "_periods"));
        }
        List<List<String>> lines = new ArrayList<>();
        for (String variant : variants) {
            for (Register register : probes.steps().keySet()) {
                List<String> line = new ArrayList<>(List.of(
                        variant, ScoreText.words(register.sound()), register.note(), LiveText.cell(register.f0Hz())));
                for (NoteEvents.Kind event : NoteEvents.Kind.values()) {
                    double ms = latencyMs(variant, register, event);
                    line.addAll(List.of(LiveText.cell(ms), LiveText.cell(ms * register.f0Hz() / 1000)));
                }
                lines.add(line);
            }
        }
        return new Table(RunFolder.LATENCY, header, lines);
    }

    private Figure change(Register register) {
        LiveCounts.Judge judge =
                Objects.requireNonNull(probes.steps().get(register)).judge();
        double changeSeconds = judge.events().seconds(NoteEvents.Kind.CHANGE).get(0);
        Track reference = judge.truth().track();
        List<Series> series = new ArrayList<>();
        series.add(shown(
                "reference", Series.Style.DASHED, new LiveTrack(reference, reference.timesSeconds()), changeSeconds));
        variants.forEach(variant -> series.add(shown(
                variant,
                Series.Style.LINE,
                found(variant).tracks.getOrDefault(register, LiveTrack.SILENT),
                changeSeconds)));
        return new Figure(
                "From " + register.name() + " up a fourth",
                Axis.linear("time since the change (ms)"),
                Axis.log("F0 shown (Hz)"),
                series);
    }

    private static Series shown(String name, Series.Style style, LiveTrack live, double changeSeconds) {
        double[] ms = IntStream.rangeClosed(FIRST_MS, LAST_MS).asDoubleStream().toArray();
        double[] hz = IntStream.rangeClosed(FIRST_MS, LAST_MS)
                .map(since -> live.newestRow(changeSeconds + since / 1000.0))
                .mapToDouble(row ->
                        row >= 0 && live.rows().isVoiced(row) ? live.rows().f0Hz(row) : Double.NaN)
                .toArray();
        return Series.of(name, style, ms, hz);
    }
}
