package org.pitchbench.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/** Hadoop's patterns, matched against our own listings, since its globber fails on a name with a colon. */
final class Glob {
    private Glob() {}

    /** A name that exists is taken as it stands, whatever brackets it has. */
    static List<FileStatus> matches(Store store, String glob) throws IOException {
        Path whole = store.qualified(glob);
        if (store.of(whole).exists(whole)) {
            return List.of(store.of(whole).getFileStatus(whole));
        }
        List<FileStatus> matches = new ArrayList<>();
        for (String pattern : GlobExpander.expand(whole.toUri().getPath())) {
            Path root = new Path(whole.toUri().getScheme(), whole.toUri().getAuthority(), "/");
            addMatches(store, root, List.of(pattern.substring(1).split("/", -1)), matches);
        }
        return matches;
    }

    private static void addMatches(Store store, Path folder, List<String> parts, List<FileStatus> matches)
            throws IOException {
        GlobFilter filter = new GlobFilter(parts.get(0));
        List<FileStatus> found;
        if (filter.hasPattern()) {
            found = store.list(folder).stream()
                    .filter(child -> filter.accept(child.getPath()))
                    .toList();
        } else {
            Path child = new Path(folder, Store.parse(parts.get(0).replaceAll("\\\\(.)", "$1")));
            found = store.of(child).exists(child) ? List.of(store.of(child).getFileStatus(child)) : List.of();
        }
        for (FileStatus status : found) {
            if (parts.size() == 1) {
                matches.add(status);
            } else if (status.isDirectory()) {
                addMatches(store, status.getPath(), parts.subList(1, parts.size()), matches);
            }
        }
    }
}
