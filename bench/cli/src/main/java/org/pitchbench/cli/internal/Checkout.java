package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.process.Git;

/** The checkout that this program was built in. Its launcher and {@code -Pbench} name it; the archive has none. */
final class Checkout {
    private Checkout() {}

    static Optional<Path> root() {
        return Optional.ofNullable(System.getProperty("pitchbench.root")).map(Path::of);
    }

    static boolean isInAnotherRepository() {
        Optional<Path> here = Git.root(Path.of(""));
        return here.isPresent() && !here.equals(root().flatMap(Git::root));
    }

    /** Whether a tracker is the user's own. A plugin from elsewhere, gated in the checkout, is about the engine. */
    static boolean isUsers(Trackers.Entry entry) {
        Optional<Path> checkout = root().filter(root -> !isInAnotherRepository());
        return switch (entry.kind()) {
            case VARIANT -> checkout.isEmpty();
            case PLUGIN ->
                checkout.isEmpty()
                        || Path.of(entry.value()).toAbsolutePath().normalize().startsWith(checkout.get());
            default -> true;
        };
    }

    /** A place in the checkout, or under the working folder if there is none. */
    static Path resolve(String relative) {
        return root().orElse(Path.of("")).resolve(relative);
    }
}
