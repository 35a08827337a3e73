package org.pitchbench.reference.internal.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.reference.internal.track.OwnOutput;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.Pairing;
import org.pitchbench.reference.shared.corpus.ReferenceFinder;

/** Keeps an estimator's tracks, left beside their recordings, from being scored as the truth. */
public final class OwnTracks {
    private final List<String> problems = new ArrayList<>();
    private final Pairing pairing;
    private final boolean leftAnyOut;

    public OwnTracks(FolderListing listing) {
        List<Path> estimates = new ArrayList<>();
        Pairing paired = new Pairing(listing);
        List<Path> found = references(paired, OwnTracks::isPlainEstimate);
        while (!found.isEmpty()) {
            estimates.addAll(found);
            paired = without(listing, Set.copyOf(estimates));
            found = references(paired, OwnTracks::isPlainEstimate);
        }
        List<Path> hiding = hidingReferences(listing, paired, estimates);
        estimates.addAll(hiding);
        pairing = hiding.isEmpty() ? paired : without(listing, Set.copyOf(estimates));
        leftAnyOut = !estimates.isEmpty();
        report(
                estimates,
                "is an estimate that pitchbench wrote, so it is not taken for a reference. If it is meant as one, end its name in .f0.csv, or .notes.csv for notes");
        report(
                references(pairing, OwnTracks::isSuspect),
                "was written by pitchbench. If 'track' or 'notes' wrote it, the scores show agreement with that estimator, not accuracy");
        problems.addAll(pairing.problems());
    }

    private static Pairing without(FolderListing listing, Set<Path> leftOut) {
        return new Pairing(new FolderListing(
                listing.folder(),
                listing.files().stream().filter(file -> !leftOut.contains(file)).toList(),
                listing.problems()));
    }

    /** Files that may be our estimates, and whose endings come before that of a track that someone else wrote. */
    private static List<Path> hidingReferences(FolderListing listing, Pairing paired, List<Path> estimates) {
        Set<Path> ours = new HashSet<>(references(paired, OwnTracks::isSuspect));
        if (ours.isEmpty()) {
            return List.of();
        }
        ours.addAll(estimates);
        Set<Path> labelled = without(listing, ours).pairs().stream()
                .filter(pair -> Stream.ofNullable(pair.f0())
                        .anyMatch(file -> Pairing.isSurelyReference(file) || ReferenceFinder.holdsTrack(file)))
                .map(Pairing.Pair::audio)
                .collect(Collectors.toSet());
        return paired.pairs().stream()
                .filter(pair -> labelled.contains(pair.audio()))
                .flatMap(pair -> Stream.ofNullable(pair.f0()))
                .filter(ours::contains)
                .toList();
    }

    private static List<Path> references(Pairing pairing, Predicate<Path> wanted) {
        return pairing.pairs().stream()
                .flatMap(pair -> Stream.concat(Stream.ofNullable(pair.f0()), Stream.ofNullable(pair.notes())))
                .filter(wanted)
                .toList();
    }

    private static boolean isPlainEstimate(Path file) {
        return !Pairing.isSurelyReference(file) && OwnOutput.of(file) == OwnOutput.AN_ESTIMATE;
    }

    /** A name with {@code .f0.} in it is how a converted reference is declared, and no batch of tracks has one. */
    private static boolean isSuspect(Path file) {
        OwnOutput origin = OwnOutput.of(file);
        return origin == OwnOutput.AN_ESTIMATE
                || (origin == OwnOutput.PERHAPS_AN_ESTIMATE
                        && !String.valueOf(file.getFileName()).matches("(?is).*[._]f0\\.\\w+"));
    }

    private void report(List<Path> files, String what) {
        if (!files.isEmpty()) {
            problems.add(
                    files.get(0) + (files.size() > 1 ? ", like " + (files.size() - 1) + " more: " : ": ") + what + ".");
        }
    }

    public List<Pairing.Pair> pairs() {
        return pairing.pairs();
    }

    /** Its own, and then the pairing's. */
    public List<String> problems() {
        return problems;
    }

    /** Whether an estimate was passed over. */
    public boolean leftAnyOut() {
        return leftAnyOut;
    }
}
