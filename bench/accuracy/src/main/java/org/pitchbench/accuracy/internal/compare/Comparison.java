package org.pitchbench.accuracy.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.entrant.Entrant;
import org.pitchbench.accuracy.internal.entrant.FinishedTracks;
import org.pitchbench.accuracy.internal.run.Cell;
import org.pitchbench.accuracy.internal.run.Trial;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.reference.internal.condition.Condition;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reports.internal.data.Notice;
import org.pitchbench.reports.internal.data.Origin;
import org.pitchbench.reports.internal.folder.Origins;

/**
 * What is to be compared, and on what. An entrant whose name is taken gets a number after it, so that a variant can
 * meet itself.
 *
 * @param seed of the conditions and the bootstrap
 */
public record Comparison(List<Entrant> entrants, List<Arena> arenas, long seed) {
    public static final long USUAL_SEED = 1;

    /** A corpus, whose settings are the ones to use, under a condition. */
    public record Arena(Corpus corpus, Condition condition) {
        public static List<Arena> each(List<Corpus> corpora, List<Condition> conditions) {
            return corpora.stream()
                    .flatMap(corpus -> conditions.stream().map(condition -> new Arena(corpus, condition)))
                    .toList();
        }

        String label() {
            return corpus.name() + (condition.isClean() ? "" : " (" + condition.name() + ")");
        }

        public Cell cell(String variant) {
            return new Cell(variant, corpus.name(), condition.name());
        }
    }

    public Comparison {
        entrants = numbered(entrants);
        arenas = List.copyOf(arenas);
        Set<Cell> seen = new HashSet<>();
        for (Arena arena : arenas) {
            if (!seen.add(arena.cell(""))) {
                throw new SettingsException(
                        "a corpus named " + arena.corpus().name() + " comes twice under the condition "
                                + arena.condition().name(),
                        "Give each condition once, and each corpus's folder a name of its own");
            }
        }
        for (Entrant entrant : entrants) {
            if (entrant.tracker() instanceof FinishedTracks tracks) {
                checkFinished(entrant.name(), tracks, arenas);
            }
        }
    }

    private static void checkFinished(String name, FinishedTracks tracks, List<Arena> arenas) {
        if (!arenas.stream().allMatch(arena -> arena.condition().isClean())) {
            throw new SettingsException(
                    "the tracks of " + name + " are finished, so no condition can be applied to them",
                    "Leave out --condition, or run that tracker with --command");
        }
        if (arenas.stream()
                .map(Arena::corpus)
                .noneMatch(corpus -> corpus.entries().stream()
                        .anyMatch(entry ->
                                tracks.find(corpus.name(), entry.name()).isPresent()))) {
            throw new InputException(
                    tracks.folder(),
                    "holds no track of any recording",
                    "Put name.csv for each recording in it, or in a subfolder named after its corpus");
        }
    }

    private static List<Entrant> numbered(List<Entrant> entrants) {
        Set<String> taken = new HashSet<>();
        List<Entrant> numbered = new ArrayList<>();
        for (Entrant entrant : entrants) {
            String name = entrant.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = entrant.name() + " #" + copy;
            }
            numbered.add(new Entrant(name, entrant.tracker()));
        }
        return List.copyOf(numbered);
    }

    /** Warns of a finished track that answers to two recordings of the same name. */
    List<Notice> sharedTracks() {
        List<Notice> warnings = new ArrayList<>();
        for (Entrant entrant : entrants) {
            if (entrant.tracker() instanceof FinishedTracks tracks) {
                Set<Path> seen = new HashSet<>();
                trials().stream()
                        .flatMap(trial ->
                                tracks.find(trial.corpus(), trial.entry().name()).stream())
                        .filter(file -> !seen.add(file))
                        .findFirst()
                        .ifPresent(
                                file -> warnings.add(
                                        new Notice(
                                                Notice.Kind.WARNING,
                                                entrant.name(),
                                                file
                                                        + " is scored for two recordings. Put each corpus's tracks in a subfolder of its name.")));
            }
        }
        return warnings;
    }

    public List<String> variants() {
        return entrants.stream().map(Entrant::name).toList();
    }

    public List<Corpus> corpora() {
        Map<String, Corpus> byName = new LinkedHashMap<>();
        arenas.forEach(arena -> byName.putIfAbsent(arena.corpus().name(), arena.corpus()));
        return List.copyOf(byName.values());
    }

    public List<Trial> trials() {
        return arenas.stream().flatMap(arena -> trials(arena).stream()).toList();
    }

    List<Trial> trials(Arena arena) {
        Corpus corpus = arena.corpus();
        return corpus.entries().stream()
                .map(entry -> new Trial(corpus.name(), entry, corpus.settings(), arena.condition(), seed))
                .toList();
    }

    /** Refuses any name that is not the {@code CORPUS/RECORDING} of a trial. */
    public void checkRecordings(List<String> askedFor) {
        List<String> unknown = new ArrayList<>(askedFor);
        for (Corpus corpus : corpora()) {
            corpus.entries().forEach(entry -> unknown.removeIf((corpus.name() + "/" + entry.name())::equals));
        }
        if (!unknown.isEmpty()) {
            throw new SettingsException(
                    "there is no recording " + unknown.get(0), "Write CORPUS/RECORDING, as they are in files.csv");
        }
    }

    /** What it takes to repeat this comparison, starting now. The command includes the program's name. */
    public Origin origin(List<String> command) {
        Map<String, String> parameters = new LinkedHashMap<>();
        entrants.forEach(entrant ->
                parameters.put("variant " + entrant.name(), entrant.tracker().description()));
        corpora()
                .forEach(corpus -> parameters.put(
                        "corpus " + corpus.name(), corpus.settings().toString()));
        parameters.put(
                "conditions",
                String.join(
                        "; ",
                        arenas.stream()
                                .map(arena -> arena.condition().name())
                                .distinct()
                                .toList()));
        return Origins.ofThisMachine(
                Kernels.chosenName(), command, Map.of("conditions and bootstrap", seed), parameters);
    }
}
