package org.pitchbench.accuracy.shared.made;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.shared.made.Provenance;
import org.pitchbench.reports.shared.data.Notice;

/** What the reader of a comparison must know about corpora that pitchbench wrote. */
public final class MadeReferences {
    private MadeReferences() {}

    /** Says how each made reference was made, and warns of each contestant that helped to make one. */
    public static List<Notice> notices(List<Corpus> corpora, List<String> variants) {
        List<Notice> notices = new ArrayList<>();
        for (Corpus corpus : corpora) {
            Map<String, String> stated = corpus.entries().isEmpty()
                    ? Map.of()
                    : corpus.entries().get(0).provenance();
            Provenance.of(stated).ifPresent(made -> {
                notices.add(new Notice(Notice.Kind.WARNING, corpus.name(), description(made)));
                List<String> helpers = variants.stream()
                        .filter(variant -> voted(variant, made))
                        .toList();
                if (!helpers.isEmpty()) {
                    notices.add(new Notice(Notice.Kind.WARNING, corpus.name(), advantage(helpers, made)));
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
}
