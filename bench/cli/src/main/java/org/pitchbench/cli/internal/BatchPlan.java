package org.pitchbench.cli.internal;

import static java.util.stream.Collectors.groupingBy;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.scores.shared.ScoreText;

/** Finds the recordings that the arguments name, and gives each an output of its own. */
final class BatchPlan {
    /**
     * One recording and where its track goes.
     *
     * @param name the output's path under its folder, with no extension
     * @param renamed whether that is another name than usual, to keep it apart from a namesake's
     */
    record Job(Path input, Path output, String name, boolean renamed) {}

    /** @param parts how many of the path's last parts its output keeps, before any namesake is considered */
    private record Found(int argument, Path input, Path absolute, int parts) {}

    private final List<Found> found = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<Path> leftOut = new ArrayList<>();
    private final List<FolderListing> listings = new ArrayList<>();
    private final int[] extraParts;

    BatchPlan(List<Path> arguments) {
        extraParts = new int[arguments.size()];
        Set<Path> seen = new HashSet<>();
        for (int argument = 0; argument < arguments.size(); argument++) {
            Path given = arguments.get(argument);
            boolean isFolder = Files.isDirectory(given);
            for (Path file : isFolder ? recordingsIn(given) : List.of(given)) {
                Path absolute = file.toAbsolutePath().normalize();
                if (seen.add(absolute)) {
                    found.add(new Found(
                            argument,
                            file,
                            absolute,
                            isFolder ? given.relativize(file).getNameCount() : 1));
                }
            }
        }
        while (separateFolders()) {
            // Each round adds one more parent folder to the names that still clash.
        }
    }

    /** Whether a folder cannot be read, or holds no recording. */
    boolean hasProblems() {
        return !problems.isEmpty();
    }

    /** Prints the problems, and how many files the search left out. */
    void report(PrintWriter err) {
        problems.forEach(problem -> err.println("pitchbench: " + problem));
        if (!leftOut.isEmpty()) {
            err.println("pitchbench: left out " + ScoreText.count(leftOut.size(), "file")
                    + " not known as audio, such as " + leftOut.get(0) + ". Name one to have it read all the same.");
        }
    }

    /** What their corpora say of the recordings that were found in folders. */
    Map<Path, RecordingSetup> setups(@Nullable Pattern speaker) {
        Map<Path, RecordingSetup> setups = new HashMap<>();
        listings.forEach(listing -> RecordingSetup.inFolder(listing, speaker).forEach(setups::putIfAbsent));
        return setups;
    }

    List<Job> jobs(Path outputFolder, String extension) {
        Set<Found> twins = new HashSet<>();
        namesakes().forEach(twins::addAll);
        Set<String> taken = new HashSet<>();
        found.stream().filter(each -> !twins.contains(each)).forEach(each -> taken.add(folded(stem(each))));
        List<Job> jobs = new ArrayList<>();
        for (Found each : found) {
            String name = stem(each);
            if (twins.contains(each)) {
                name = keptPath(each);
                for (int copy = 2; !taken.add(folded(name)); copy++) {
                    name = keptPath(each) + "-" + copy;
                }
            }
            boolean renamed = twins.contains(each) || extraParts[each.argument()] > 0;
            jobs.add(new Job(each.input(), outputFolder.resolve(name + extension), name, renamed));
        }
        return jobs;
    }

    private List<Path> recordingsIn(Path folder) {
        FolderListing listing = FolderListing.of(folder);
        List<Path> recordings = new ArrayList<>();
        listing.files().forEach(file -> (AudioInputs.isAudio(file) ? recordings : leftOut).add(file));
        leftOut.removeIf(file -> folded(file.toString()).endsWith(".textgrid"));
        listings.add(listing);
        problems.addAll(listing.problems());
        if (recordings.isEmpty()) {
            problems.add(folder + ": has no recordings. Check the path.");
        }
        return recordings;
    }

    /** An argument's outputs move together, so that its own layout is kept. */
    private boolean separateFolders() {
        Set<Integer> clashing = new HashSet<>();
        for (List<Found> group : namesakes()) {
            for (Found each : group) {
                Found first = group.get(0);
                boolean apart = each.argument() != first.argument()
                        && !Objects.equals(
                                each.absolute().getParent(), first.absolute().getParent());
                if (apart) {
                    List.of(each, first).stream()
                            .filter(one -> keptParts(one) < one.absolute().getNameCount())
                            .forEach(one -> clashing.add(one.argument()));
                }
            }
        }
        clashing.forEach(argument -> extraParts[argument]++);
        return !clashing.isEmpty();
    }

    private Collection<List<Found>> namesakes() {
        return found.stream().collect(groupingBy(each -> folded(stem(each)))).values().stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    /** The outputs may be on a disk that ignores case. */
    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private int keptParts(Found each) {
        return Math.min(
                each.parts() + extraParts[each.argument()], each.absolute().getNameCount());
    }

    private String keptPath(Found each) {
        int count = each.absolute().getNameCount();
        return each.absolute().subpath(count - keptParts(each), count).toString();
    }

    private String stem(Found each) {
        return FolderListing.stem(keptPath(each));
    }
}
