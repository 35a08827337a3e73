package org.pitchbench.accuracy.shared.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.OldAgainstNew.SpeedChange;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.Notice;

/** Old against new for two stored runs. */
public final class StoredDiff {
    private StoredDiff() {}

    /** Variants pair up by name, and so do the only two that are left over. */
    public static Run of(Run before, Run after, Origin origin) {
        if (before.accuracy().toleranceCents() != after.accuracy().toleranceCents()) {
            throw new SettingsException("the runs were scored with different tolerances", "Give both the same --cents");
        }
        List<String> olds = new ArrayList<>(before.accuracy().variants());
        List<String> news = new ArrayList<>(after.accuracy().variants());
        Map<String, String> oldNames = new LinkedHashMap<>();
        news.stream().filter(olds::contains).forEach(name -> oldNames.put(name, name));
        olds.removeAll(oldNames.keySet());
        news.removeAll(oldNames.keySet());
        List<Notice> notices = new ArrayList<>();
        if (olds.size() == 1 && news.size() == 1) {
            notices.add(Notice.warning(news.get(0), "It is compared with " + olds.get(0) + " of the old run."));
            oldNames.put(news.remove(0), olds.remove(0));
        }
        Stream.concat(olds.stream(), news.stream())
                .forEach(name -> notices.add(Notice.warning(name, "It is in one run alone, so it is not compared.")));
        Diff diff = new Diff(before.accuracy().recordings(), after.accuracy().recordings(), oldNames);
        OldAgainstNew changes = diff.between(commit(before), commit(after));
        if (changes.changes().isEmpty()) {
            throw new SettingsException(
                    "the runs have no variant, recording and reference in common",
                    "Compare runs of the same variants on the same corpora and conditions");
        }
        return Run.of(origin)
                .withOldAgainstNew(changes.withSpeed(storedSpeed(before, after, oldNames)))
                .plusNotices(notices)
                .plusNotices(otherSettings(before, after))
                .plusNotices(diff.warnings())
                .plusNotices(undigested(before, after));
    }

    private static String commit(Run run) {
        return run.origin()
                .parameters()
                .getOrDefault(
                        Origins.CALLERS_COMMIT, "pitchbench " + run.origin().commit());
    }

    private static List<Notice> otherSettings(Run old, Run now) {
        Origin before = old.origin();
        Origin after = now.origin();
        // Formats 1 and 2 do not say whether the range was given.
        boolean saysAll = undigested(old, now).isEmpty();
        List<Notice> notices = new ArrayList<>();
        if (!List.copyOf(before.seeds().values())
                .equals(List.copyOf(after.seeds().values()))) {
            notices.add(Notice.warning("the runs", "Their seeds differ, so each heard other noise under a condition."));
        }
        after.parameters().forEach((key, value) -> {
            String was = before.parameters().getOrDefault(key, value);
            if (key.startsWith("corpus ") && !(saysAll ? value.equals(was) : value.startsWith(was))) {
                notices.add(Notice.warning(key, "The runs tracked it with different settings."));
            }
        });
        return notices;
    }

    private static List<Notice> undigested(Run... runs) {
        return Stream.of(runs)
                        .flatMap(run -> run.accuracy().recordings().stream())
                        .anyMatch(row -> row.reference().isEmpty())
                ? List.of(
                        Notice.warning(
                                "the runs",
                                "One is of a format with no digests, so an edited reference is noticed only if its length changed."))
                : List.of();
    }

    private static List<SpeedChange> storedSpeed(Run before, Run after, Map<String, String> oldNames) {
        return oldNames.entrySet().stream()
                .map(names -> new SpeedChange(
                        names.getKey(),
                        cpuTime(after, names.getKey()) / cpuTime(before, names.getValue()),
                        Interval.NONE,
                        "could not tell: timed in separate runs"))
                .filter(change -> Double.isFinite(change.timeRatio()))
                .toList();
    }

    private static double cpuTime(Run run, String variant) {
        return run.accuracy().ranking().stream()
                .filter(row -> row.variant().equals(variant))
                .mapToDouble(ScoreRow::cpuMsPerSecond)
                .sum();
    }
}
