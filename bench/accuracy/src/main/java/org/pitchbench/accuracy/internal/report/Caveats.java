package org.pitchbench.accuracy.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.pitchbench.accuracy.internal.tracker.FinishedTracks;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.shared.made.Provenance;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.shared.Notice;

/** What the reader of a comparison must know about its data. */
public final class Caveats {
    private Caveats() {}

    public static List<Notice> all(Plan plan, Results results, Accuracy accuracy) {
        List<Notice> notices = new ArrayList<>(trainingOverlap(plan).stream().toList());
        notices.addAll(madeReferences(plan.corpora(), plan.variants()));
        accuracy.cells().stream()
                .filter(ScoreRow::unscored)
                .forEach(row -> notices.add(Notice.failure(
                        row.variant(),
                        "It gave no track for any recording of " + row.cell().testSet()
                                + ", so it has no score there and none overall.")));
        notices.addAll(results.notices());
        plan.corpora()
                .forEach(corpus ->
                        corpus.problems().forEach(problem -> notices.add(Notice.warning(corpus.name(), problem))));
        notices.addAll(sharedTracks(plan));
        notices.addAll(Offsets.warnings(plan, results));
        return notices;
    }

    /** Says how each made reference was made, and warns of each contestant that helped to make one. */
    private static List<Notice> madeReferences(List<Corpus> corpora, List<String> variants) {
        List<Notice> notices = new ArrayList<>();
        for (Corpus corpus : corpora) {
            Map<String, String> stated = corpus.entries().isEmpty()
                    ? Map.of()
                    : corpus.entries().get(0).provenance();
            Provenance.of(stated).ifPresent(made -> {
                notices.add(Notice.warning(corpus.name(), description(made)));
                List<String> helpers = variants.stream()
                        .filter(variant -> voted(variant, made))
                        .toList();
                if (!helpers.isEmpty()) {
                    notices.add(Notice.warning(corpus.name(), advantage(helpers, made)));
                }
            });
        }
        return notices;
    }

    /** Another variant of a voter's method shares its habits. A second copy is named like {@code yin #2}. */
    private static boolean voted(String variant, Provenance made) {
        String method = Arguments.nameOf(variant.replaceFirst(" #\\d+$", ""));
        return made.voters().stream().map(Arguments::nameOf).anyMatch(method::equals);
    }

    private static String description(Provenance made) {
        return switch (made.method()) {
            case Provenance.EGG -> "Its references were made automatically from a laryngograph.";
            case Provenance.CONSENSUS ->
                "Its references were made by consensus of " + String.join(", ", made.voters())
                        + ". Frames on which they disagreed are not scored, so scores are higher than against a"
                        + " true reference.";
            case Provenance.RESYNTHESIS ->
                "Its recordings were made by resynthesis on a known contour. The references are exact, but the"
                        + " sound is more regular than a real voice.";
            default -> "Its references were made by " + made.method() + ".";
        };
    }

    private static String advantage(List<String> helpers, Provenance made) {
        String who = String.join(", ", helpers) + " helped to make ";
        return made.method().equals(Provenance.RESYNTHESIS)
                ? who + "the contours that it was resynthesised on, which may favour them slightly."
                : who + "its references, which favours them: a voter is right by definition on the clean audio."
                        + " Compare under a --condition, or make the references with other voters.";
    }

    /** Says where a variant is scored on voices that it was trained on. */
    public static Optional<Notice> trainingOverlap(Plan plan) {
        Map<String, List<String>> trackersByCorpora = new LinkedHashMap<>();
        for (Tracker tracker : plan.trackers()) {
            String heard = plan.corpora().stream()
                    .filter(corpus -> hasHeard(tracker, corpus))
                    .map(Corpus::name)
                    .collect(Collectors.joining(", "));
            if (!heard.isEmpty()) {
                trackersByCorpora
                        .computeIfAbsent(heard, key -> new ArrayList<>())
                        .add(tracker.name());
            }
        }
        if (trackersByCorpora.isEmpty()) {
            return Optional.empty();
        }
        StringJoiner text = new StringJoiner(" ");
        trackersByCorpora.forEach((heard, names) ->
                text.add((trackersByCorpora.size() == 1 ? "This model" : "The model of " + subject(names))
                        + " was trained on speakers in " + heard
                        + ", going by the recordings' names, so its scores there are too high."));
        List<String> all =
                trackersByCorpora.values().stream().flatMap(List::stream).toList();
        return Optional.of(Notice.warning(subject(all), text.toString()));
    }

    /** Names a grid of variants once. */
    private static String subject(List<String> variants) {
        return variants.stream().map(Arguments::nameOf).distinct().collect(Collectors.joining(", "));
    }

    private static boolean hasHeard(Tracker tracker, Corpus corpus) {
        return corpus.entries().stream().anyMatch(entry -> tracker.backend().wasTrainedOn(entry.name()));
    }

    /** Warns of a finished track that answers to two recordings of the same name. */
    private static List<Notice> sharedTracks(Plan plan) {
        List<Notice> warnings = new ArrayList<>();
        for (Tracker tracker : plan.trackers()) {
            if (tracker.backend() instanceof FinishedTracks tracks) {
                Set<Path> seen = new HashSet<>();
                plan.trials().stream()
                        .flatMap(trial ->
                                tracks.find(trial.corpus(), trial.entry().name()).stream())
                        .filter(file -> !seen.add(file))
                        .findFirst()
                        .ifPresent(
                                file -> warnings.add(
                                        Notice.warning(
                                                tracker.name(),
                                                file
                                                        + " is scored for two recordings. Put each corpus's tracks in a subfolder of its name.")));
            }
        }
        return warnings;
    }
}
