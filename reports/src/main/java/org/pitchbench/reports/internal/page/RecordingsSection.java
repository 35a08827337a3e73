package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/** The worst recordings frame by frame, and a table of the rest. */
final class RecordingsSection {
    private record Key(String recording, String corpus, String condition) {
        static Key of(RecordingDetail detail) {
            return new Key(detail.recording(), detail.corpus(), detail.condition());
        }

        String name() {
            return corpus + "/" + recording;
        }
    }

    private final Accuracy accuracy;
    private final List<String> variants;

    /** Each trial's F1, by the variant's place in the ranking. */
    private final Map<Key, double[]> f1 = new LinkedHashMap<>();

    private RecordingsSection(Accuracy accuracy) {
        this.accuracy = accuracy;
        this.variants = accuracy.variants();
        for (RecordingCounts row : accuracy.recordings()) {
            int place = variants.indexOf(row.variant());
            if (place >= 0) {
                Key key = new Key(row.recording(), row.corpus(), row.condition());
                f1.computeIfAbsent(key, unseen -> undefined())[place] = row.f1();
            }
        }
    }

    private double[] undefined() {
        double[] values = new double[variants.size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    static List<View.Block> blocks(Accuracy accuracy, Grids grids, Drawings drawings) {
        RecordingsSection section = new RecordingsSection(accuracy);
        List<View.Block> blocks = new ArrayList<>();
        if (!accuracy.details().isEmpty()) {
            blocks.add(section.frameByFrame(drawings));
        }
        List<Key> worstFirst = section.f1.keySet().stream()
                .map(key -> Map.entry(key, section.meanF1(key)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        if (!worstFirst.isEmpty()) {
            if (!accuracy.detailCommand().isEmpty()) {
                blocks.add(section.command(worstFirst));
            }
            blocks.add(View.Block.of("Pitch F1 (%) of each recording, worst first", "files.csv has every other score.")
                    .with(grids.shaded(section.table(worstFirst), 3, true).with("id", "files"))
                    .asFolded());
        }
        return blocks;
    }

    private View.Block frameByFrame(Drawings drawings) {
        List<RecordingDetail> details = accuracy.details();
        List<View.Recording> shown = new ArrayList<>();
        for (int number : drawings.add(details, Drawings.MOST_RECORDING_BYTES)) {
            Key key = Key.of(details.get(shown.size()));
            double mean = meanF1(key);
            String score = Double.isNaN(mean) ? "" : "mean F1 " + ScoreText.percent(mean) + "%";
            shown.add(new View.Recording(number, key.recording(), key.corpus() + ", " + key.condition(), score));
        }
        return View.Block.of(
                        "Frame by frame",
                        "These are any recordings that were asked for, and then the worst. The page holds the "
                                + Excerpts.LONGEST_SECONDS + " s of each that have the most errors. Open one to see and"
                                + " hear it. Drag across it to zoom, or move through its frames with the arrow keys."
                                + " Errors are counted in frames."
                                + (shown.size() < details.size()
                                        ? " The page has room for only " + shown.size() + " of the " + details.size()
                                                + "."
                                        : ""))
                .withRecordings(shown);
    }

    private View.Block command(List<Key> worstFirst) {
        List<String> shown =
                accuracy.details().stream().map(Key::of).map(Key::name).toList();
        Key example = worstFirst.stream()
                .filter(key -> !shown.contains(key.name()))
                .findFirst()
                .orElse(worstFirst.get(0));
        return View.Block.of("Any other recording", "Name it as CORPUS/RECORDING at the end of this command:")
                .withCommand(accuracy.detailCommand() + " " + Origin.forShell(List.of(example.name())));
    }

    private Table table(List<Key> keys) {
        return new Table(
                "",
                Stream.concat(Stream.of("recording", "corpus", "condition"), variants.stream())
                        .toList(),
                keys.stream()
                        .map(key -> Stream.concat(
                                        Stream.of(key.recording(), key.corpus(), key.condition()),
                                        Arrays.stream(f1.get(key)).mapToObj(ScoreText::percent))
                                .toList())
                        .toList());
    }

    private double meanF1(Key key) {
        return Arrays.stream(f1.getOrDefault(key, new double[0]))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
