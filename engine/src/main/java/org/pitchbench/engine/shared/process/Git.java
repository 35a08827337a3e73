package org.pitchbench.engine.shared.process;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.InputException;

/** What pitchbench asks of git. */
public final class Git {
    private static final Duration LIMIT = Duration.ofMinutes(10);

    private Git() {}

    public static Call run(Path folder, String... words) {
        return Call.run(
                folder, Stream.concat(Stream.of("git"), Stream.of(words)).toList(), LIMIT);
    }

    /** The commit of a working tree, with {@code -dirty} after it if it has changes. */
    public static Optional<String> describe(Path folder) {
        return answer(folder, "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*");
    }

    /** The top folder of the repository that holds a folder. */
    public static Optional<Path> root(Path folder) {
        return answer(folder, "rev-parse", "--show-toplevel").map(Path::of);
    }

    private static Optional<String> answer(Path folder, String... words) {
        try {
            return Optional.of(run(folder, words))
                    .filter(Call::succeeded)
                    .map(call -> call.out().strip());
        } catch (InputException e) {
            // Without git, there is no repository to speak of.
            return Optional.empty();
        }
    }
}
