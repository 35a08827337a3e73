package org.pitchbench.reports.internal.json;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.scores.shared.Cents;

/** Brings a stored run of version 1 or 2 up to date. What is damaged is left as it is, for the reader to refuse. */
final class Migration {
    private static final String OLD_SUFFIX = " (old)";

    private Migration() {}

    static void apply(JsonNode stored, int version, ObjectMapper json) {
        if (stored instanceof ObjectNode run
                && run.get("accuracy") instanceof ObjectNode accuracy
                && run.get("origin") instanceof ObjectNode origin) {
            if (version == 1) {
                fromVersion1(run, accuracy);
                run.set("oldAgainstNew", json.valueToTree(OldAgainstNew.NONE));
            }
            fromVersion2(run, accuracy, origin);
        }
    }

    private static void fromVersion1(ObjectNode run, ObjectNode accuracy) {
        run.putArray("diagnoses");
        run.putArray("examples");
        accuracy.putArray("speakers");
        objects(accuracy, "verdicts").forEach(verdict -> verdict.put("note", ""));
        objects(run, "exhibits").flatMap(group -> objects(group, "figures")).forEach(figure -> {
            figure.putArray("slices");
            objects(figure, "series").forEach(series -> series.putArray("bars"));
        });
        Map<List<JsonNode>, List<ObjectNode>> files = objects(accuracy, "files").collect(groupingBy(Migration::cell));
        objects(accuracy, "files").forEach(file -> file.put("speaker", "").put("failed", false));
        objects(accuracy, "cells")
                .forEach(row -> weigh(files.getOrDefault(cell(row), List.of()), number(row.path("pooled"), "f1")));
    }

    /**
     * Version 1 lacks each recording's voiced frames, which are its weight in a pooled F1. Its length stands in, scaled
     * for the recordings above the pooled F1 so that they pool to it again.
     */
    private static void weigh(List<ObjectNode> files, double pooledF1) {
        ToDoubleFunction<ObjectNode> frames = file -> number(file.path("scores"), "frames");
        ToDoubleFunction<ObjectNode> pull =
                file -> frames.applyAsDouble(file) * (number(file.path("scores"), "f1") - pooledF1);
        double up = files.stream().mapToDouble(pull).filter(each -> each > 0).sum();
        double down = -files.stream().mapToDouble(pull).filter(each -> each < 0).sum();
        files.forEach(file -> file.put(
                "voicedFrames",
                frames.applyAsDouble(file) * (pull.applyAsDouble(file) > 0 && down > 0 ? down / up : 1)));
    }

    private static void fromVersion2(ObjectNode run, ObjectNode accuracy, ObjectNode origin) {
        run.set("figureGroups", run.get("exhibits"));
        run.putArray("sheets");
        run.putArray("live");
        objects(run, "checks").forEach(check -> check.put("severity", 1));
        objects(run.path("oldAgainstNew"), "changes")
                .forEach(change -> change.put("worse", 0).put("better", 0));
        objects(run.path("oldAgainstNew"), "recordings").forEach(change -> change.put("centsRise", Double.NaN));
        origin.putObject("digests");
        accuracy.put(
                "toleranceCents",
                origin.path("parameters").path("tolerance (cents)").asDouble(Cents.HIT_LIMIT));
        accuracy.set("recordings", accuracy.get("files"));
        objects(accuracy, "files").forEach(Migration::addCounts);
        Stream.concat(objects(accuracy, "ranking"), objects(accuracy, "cells"))
                .forEach(row -> (row.get("intervals") instanceof ObjectNode all ? all : row.putObject("intervals"))
                        .set("f1", row.get("f1Interval")));
        List<String> variants = objects(run, "diagnoses")
                .map(one -> one.path("variant").asText())
                .toList();
        objects(run, "diagnoses").forEach(one -> {
            String old = one.path("variant").asText() + OLD_SUFFIX;
            one.put("oldVersion", variants.contains(old) ? old : "");
        });
    }

    /** Enough counts to give F1 again, alone and pooled. A recording's other scores stay in {@code files.csv}. */
    private static void addCounts(ObjectNode file) {
        JsonNode scores = file.path("scores");
        double f1 = number(scores, "f1");
        double weight = Double.isNaN(f1) ? 0 : number(file, "voicedFrames");
        double voiced = Double.isNaN(weight) ? 1 : weight;
        boolean hasPitch = f1 > 0 || !Double.isNaN(number(scores, "voicing_recall"));
        file.put("reference", "")
                .putObject("counts")
                .put("frames", number(scores, "frames"))
                .put("reference_voiced", hasPitch ? voiced : 0)
                .put("estimate_voiced", hasPitch ? 0 : voiced)
                .put("hits", f1 > 0 ? f1 * voiced / 2 : 0);
    }

    private static List<JsonNode> cell(JsonNode row) {
        return List.of(row.path("variant"), row.path("corpus"), row.path("condition"));
    }

    private static double number(JsonNode scores, String key) {
        return scores.path(key).isNumber() ? scores.get(key).asDouble() : Double.NaN;
    }

    private static Stream<ObjectNode> objects(JsonNode parent, String list) {
        return StreamSupport.stream(parent.path(list).spliterator(), false)
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast);
    }
}
