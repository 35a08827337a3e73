package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.OldAgainstNew.RecordingChange;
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

    private final List<View.Recording> changed = new ArrayList<>();
    private final List<View.Recording> worst = new ArrayList<>();

    RecordingsSection(Accuracy accuracy, List<RecordingChange> changes, Drawings drawings) {
        this.accuracy = accuracy;
        this.variants = accuracy.variants();
        for (RecordingCounts row : accuracy.recordings()) {
            int place = variants.indexOf(row.variant());
            if (place >= 0) {
                Key key = new Key(row.recording(), row.corpus(), row.condition());
                f1.computeIfAbsent(key, unseen -> undefined())[place] = row.f1();
            }
        }
        for (int number : drawings.add(accuracy.details(), Drawings.MOST_RECORDING_BYTES)) {
            Key key = Key.of(accuracy.details().get(changed.size() + worst.size()));
            Optional<String> change = changes.stream()
                    .filter(each -> key.equals(new Key(each.recording(), each.corpus(), each.condition())))
                    .map(each ->
                            "F1 " + ScoreText.percent(each.oldF1()) + "% to " + ScoreText.percent(each.newF1()) + "%")
                    .findFirst();
            double mean = meanF1(key);
            String score = change.orElse(Double.isNaN(mean) ? "" : "mean F1 " + ScoreText.percent(mean) + "%");
            (change.isPresent() ? changed : worst)
                    .add(new View.Recording(number, key.recording(), key.corpus() + ", " + key.condition(), score));
        }
    }

    /** Those that changed most are drawn under old against new. */
    List<View.Recording> changed() {
        return changed;
    }

    private double[] undefined() {
        double[] values = new double[variants.size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    List<View.Block> blocks(Grids grids) {
        List<View.Block> blocks = new ArrayList<>();
        if (!worst.isEmpty()) {
            blocks.add(frameByFrame());
        }
        List<Key> worstFirst = f1.keySet().stream()
                .map(key -> Map.entry(key, meanF1(key)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        if (!worstFirst.isEmpty()) {
            if (!accuracy.detailCommand().isEmpty()) {
                blocks.add(command(worstFirst));
            }
            blocks.add(View.Block.of("Pitch F1 (%) of each recording, worst first", "files.csv has every other score.")
                    .with(grids.shaded(table(worstFirst), 3, true).with("id", "files"))
                    .asFolded());
        }
        return blocks;
    }

    private View.Block frameByFrame() {
        int shown = changed.size() + worst.size();
        int all = accuracy.details().size();
        return View.Block.of(
                        "Frame by frame",
                        "These are any recordings that were asked for, and then the worst. The page holds the "
                                + Excerpts.LONGEST_SECONDS + " s of each that have the most errors. Open one to see it."
                                + " Drag across it to zoom, or move through its frames with the arrow keys."
                                + " Errors are counted in frames."
                                + (shown < all ? " The page has room for only " + shown + " of the " + all + "." : ""))
                .withRecordings(worst);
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
