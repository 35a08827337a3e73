package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchbench.reports.internal.text.DiffText;
import org.pitchbench.reports.internal.text.LossText;
import org.pitchbench.reports.shared.data.Loss;
import org.pitchbench.reports.shared.data.MainLoss;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.shared.FrameError;

/** What to fix: one variant held against another, which a script draws, and tables of all variants. */
final class LossSection {
    private static final int TIMING = 8;
    private static final int TRAILING = 16;

    private record TestSet(String corpus, String condition) {}

    private record Diagnosis(String variant, String rival, List<Scope> losses) {}

    /** @param main a letter for each variant that this one may be held against, and its own for none */
    private record Scope(
            String corpus,
            String condition,
            double f1,
            Map<String, Double> parts,
            Map<String, String> notes,
            String timing,
            double timingCost,
            String main) {}

    private LossSection() {}

    static List<View.Block> blocks(Run run, Grids grids, Drawings drawings) {
        List<VariantDiagnosis> all = run.diagnoses();
        drawings.put("diagnoses", all.stream().map(one -> forScript(one, all)).toList());
        drawings.put("firstVariant", first(run));
        drawings.put(
                "testSets",
                run.accuracy().cells().stream()
                        .map(row -> new TestSet(row.corpus(), row.condition()))
                        .distinct()
                        .toList());
        if (all.isEmpty()) {
            return List.of();
        }
        drawings.add(run.examples(), Drawings.MOST_EXAMPLE_BYTES);
        List<View.Block> blocks = new ArrayList<>();
        blocks.add(
                View.Block.of("Where the lost F1 goes", LossText.PARTS_METHOD).withWidget("losses"));
        blocks.add(View.Block.of(
                        "Every variant's losses",
                        "The figures are points of F1 over every corpus and condition. A variant's main loss is the"
                                + " part in which it trails most behind the first in the ranking, or behind its old version if"
                                + " there is one. If it does not trail, its main loss is its largest part.")
                .with(grids.plain(LossText.parts(all)).with("id", "losses")));
        Table thresholds = LossText.thresholds(all);
        if (!thresholds.rows().isEmpty()) {
            blocks.add(View.Block.of("A voicing threshold chosen on other recordings", LossText.THRESHOLD_METHOD)
                    .with(grids.plain(thresholds).with("id", "thresholds")));
        }
        return blocks;
    }

    /** The one that a change harmed most; or else the best of the reader's own; or else the best of all. */
    private static String first(Run run) {
        List<String> all =
                run.diagnoses().stream().map(VariantDiagnosis::variant).toList();
        return Stream.of(
                        DiffText.overall(run.oldAgainstNew()).stream()
                                .map(change -> change.verdict().variant()),
                        run.diagnoses().stream().filter(VariantDiagnosis::own).map(VariantDiagnosis::variant),
                        all.stream())
                .flatMap(names -> names)
                .filter(all::contains)
                .findFirst()
                .orElse("");
    }

    private static Diagnosis forScript(VariantDiagnosis one, List<VariantDiagnosis> all) {
        List<Scope> scopes = new ArrayList<>();
        for (Loss loss : one.losses()) {
            StringBuilder main = new StringBuilder();
            for (VariantDiagnosis other : all) {
                main.append(MainLoss.of(loss, other.loss(loss.corpus(), loss.condition()))
                        .map(LossSection::letter)
                        .orElse('-'));
            }
            scopes.add(new Scope(
                    loss.corpus(),
                    loss.condition(),
                    loss.f1(),
                    byName(loss.parts()),
                    byName(loss.notes()),
                    loss.timing(),
                    loss.timingCost(),
                    main.toString()));
        }
        return new Diagnosis(
                one.variant(), one.rival(all).map(VariantDiagnosis::variant).orElse(""), scopes);
    }

    private static char letter(MainLoss main) {
        return (char) ('0'
                + FrameError.PARTS.indexOf(main.part())
                + (main.timing() ? TIMING : 0)
                + (main.trailing() ? TRAILING : 0));
    }

    private static <T> Map<String, T> byName(Map<FrameError, T> byPart) {
        Map<String, T> byName = new LinkedHashMap<>();
        byPart.forEach((part, value) -> byName.put(part.name(), value));
        return byName;
    }
}
