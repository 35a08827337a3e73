package org.pitchbench.engine.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pitchbench.InputException;

/** Feeds a parser seeded mutants of a good file. {@code -Dmutants=100000 -Dmutants.seed=7} makes it a fuzzing run. */
public final class Mutations {
    @FunctionalInterface
    public interface Parser {
        void parse(byte[] bytes) throws IOException;
    }

    private static final int MUTANTS = Integer.getInteger("mutants", 300);
    private static final long SEED = Long.getLong("mutants.seed", 1);
    private static final int HEADER_BYTES = 96;
    private static final List<String> AWKWARD = List.of(
            "\0\0\0\0",
            "\377\377\377\377",
            "\177\377\377\377",
            "\200\0\0\0",
            "\1\0",
            "\0\1",
            "-",
            "-1",
            "0",
            "1e308",
            "1e-300",
            "99999999",
            "NaN",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "\n",
            "\r",
            "#",
            "=",
            "[",
            "{",
            "}",
            "\f",
            "null");

    private Mutations() {}

    /** Fails unless every mutant is read or gets a short {@link InputException}, and some do get one. */
    public static void survive(String name, byte[] good, Parser parser) throws IOException {
        parser.parse(good);
        Random random = new Random(SEED);
        int refused = 0;
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            byte[] bytes = good;
            for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
                bytes = edit(bytes, random);
            }
            try {
                parser.parse(bytes);
            } catch (InputException e) {
                refused++;
                if (e.getMessage().length() > 500 || e.getMessage().chars().anyMatch(Character::isISOControl)) {
                    throw new AssertionError(name + ", mutant " + mutant + ": the message is not one plain line", e);
                }
            } catch (RuntimeException | IOException | VirtualMachineError e) {
                String start = new String(bytes, 0, Math.min(bytes.length, 600), ISO_8859_1);
                throw new AssertionError(name + ", mutant " + mutant + ": " + start, e);
            }
        }
        if (refused == 0) {
            throw new AssertionError(name + ": no mutant was refused");
        }
    }

    private static byte[] edit(byte[] bytes, Random random) {
        int at = random.nextInt(random.nextBoolean() ? Math.min(HEADER_BYTES, bytes.length) : bytes.length);
        byte[] awkward = AWKWARD.get(random.nextInt(AWKWARD.size())).getBytes(ISO_8859_1);
        int from = random.nextInt(bytes.length);
        return switch (random.nextInt(7)) {
            case 0 -> splice(bytes, at, 1, new byte[] {(byte) (bytes[at] ^ (1 << random.nextInt(8)))});
            case 1 -> splice(bytes, at, 1, new byte[] {(byte) random.nextInt()});
            case 2 -> splice(bytes, at, awkward.length, awkward);
            case 3 -> splice(bytes, at, 0, awkward);
            case 4 -> splice(bytes, at, 1 + random.nextInt(16), new byte[0]);
            case 5 -> splice(bytes, at, 0, Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + 32)));
            default -> Arrays.copyOf(bytes, at);
        };
    }

    private static byte[] splice(byte[] bytes, int at, int removed, byte[] inserted) {
        int rest = Math.max(0, bytes.length - at - removed);
        byte[] result = Arrays.copyOf(bytes, at + inserted.length + rest);
        System.arraycopy(inserted, 0, result, at, inserted.length);
        System.arraycopy(bytes, bytes.length - rest, result, at + inserted.length, rest);
        return result;
    }
}
