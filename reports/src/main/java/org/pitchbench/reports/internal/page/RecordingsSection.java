package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FileRow;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.reports.shared.text.ShellWords;
import org.pitchbench.reports.shared.text.Tables;

/** The worst recordings frame by frame, and a table of the rest. */
final class RecordingsSection {
    private record Key(String recording, String corpus, String condition) {}

    private RecordingsSection() {}

    static List<View.Block> blocks(Accuracy accuracy, Grids grids, Drawings drawings) {
        Map<Key, Map<String, Double>> f1 = new LinkedHashMap<>();
        for (FileRow row : accuracy.files()) {
            f1.computeIfAbsent(new Key(row.recording(), row.corpus(), row.condition()), key -> new HashMap<>())
                    .put(row.variant(), row.scores().f1());
        }
        List<View.Recording> shown = new ArrayList<>();
        for (RecordingDetail detail : accuracy.details()) {
            Key key = new Key(detail.recording(), detail.corpus(), detail.condition());
            double mean = mean(f1.getOrDefault(key, Map.of()));
            String score = Double.isNaN(mean) ? "" : "mean F1 " + ScoreText.percent(mean) + "%";
            drawings.add(detail)
                    .ifPresent(number -> shown.add(
                            new View.Recording(number, key.recording(), key.corpus() + ", " + key.condition(), score)));
        }
        List<View.Block> blocks = new ArrayList<>();
        if (!shown.isEmpty()) {
            blocks.add(View.Block.of(
                            "The worst, frame by frame",
                            "Open one to see and hear it, and drag across it to zoom. Errors are counted in frames. The page holds up to "
                                    + Drawings.MOST_RECORDING_BYTES / 1_000_000 + " MB of recordings, and the worst "
                                    + Excerpts.LONGEST_SECONDS + " s of each.")
                    .withRecordings(shown));
        }
        if (!f1.isEmpty()) {
            List<Key> worstFirst = f1.entrySet().stream()
                    .map(entry -> Map.entry(entry.getKey(), mean(entry.getValue())))
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
            if (!accuracy.detailCommand().isEmpty()) {
                Key example = worstFirst.stream()
                        .filter(key -> accuracy.details().stream()
                                .noneMatch(d -> d.recording().equals(key.recording())
                                        && d.corpus().equals(key.corpus())))
                        .findFirst()
                        .orElse(worstFirst.get(0));
                blocks.add(
                        View.Block.of("Any other recording", "Name it as CORPUS/RECORDING at the end of this command:")
                                .withCommand(accuracy.detailCommand() + " "
                                        + ShellWords.quoted(example.corpus() + "/" + example.recording())));
            }
            blocks.add(
                    View.Block.of("Pitch F1 (%) of each recording, worst first", "files.csv has every row and score.")
                            .with(grids.shaded(table(Tables.variants(accuracy), worstFirst, f1), 3, true))
                            .asFolded());
        }
        return blocks;
    }

    private static Table table(List<String> variants, List<Key> keys, Map<Key, Map<String, Double>> f1) {
        return new Table(
                "",
                Stream.concat(Stream.of("recording", "corpus", "condition"), variants.stream())
                        .toList(),
                keys.stream()
                        .map(key -> Stream.concat(
                                        Stream.of(key.recording(), key.corpus(), key.condition()),
                                        variants.stream()
                                                .map(v -> f1.getOrDefault(key, Map.of())
                                                        .getOrDefault(v, Double.NaN))
                                                .map(ScoreText::percent))
                                .toList())
                        .toList());
    }

    private static double mean(Map<String, Double> byVariant) {
        return byVariant.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
