package org.pitchbench.reference.internal.track;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.voice.Stretch;
import org.pitchbench.reference.shared.TextFile;

/** A TextGrid as Praat reads it: a run of strings and numbers, between which all else is comment. */
public final class TextGridFile {
    private static final String REMEDY = "Save it again from Praat, as a text file";

    /** A comment, an index in brackets, a word, or else a value. A string doubles its quotation marks. */
    private static final Pattern TOKEN =
            Pattern.compile("![^\\n]*+|\\[[ \\d]*+\\]|[A-Za-z]\\w*+|(\"(?:[^\"]++|\"\")*+\"?|[-+.\\d][^\\s!]*+)");

    private record Tier(String name, boolean holdsPoints, List<Stretch> labelled) {}

    private final TextFile file;
    private final Matcher tokens;
    private final Numbers numbers;
    private int countedTo;
    private long line = 1;

    private TextGridFile(TextFile file) {
        this.file = file;
        this.tokens = TOKEN.matcher(file.text());
        this.numbers = new Numbers(file);
    }

    public static List<Stretch> read(TextFile file, String wanted) {
        if (!PraatFiles.recognises(file) || !file.start().contains("\"TextGrid\"")) {
            throw file.refusal("is not a TextGrid in Praat's long or short text form", REMEDY);
        }
        List<Tier> tiers = new TextGridFile(file).tiers();
        List<Tier> named = tiers.stream()
                .filter(tier -> plain(tier.name).equals(plain(wanted)))
                .toList();
        if (named.size() > 1) {
            throw file.refusal(
                    "has " + named.size() + " tiers named " + Inputs.quote(wanted), "Give the tier's number");
        }
        int number = wanted.matches("[1-9]\\d{0,8}") ? Integer.parseInt(wanted) : Integer.MAX_VALUE;
        if (named.isEmpty() && number > tiers.size()) {
            throw file.refusal("has no tier " + Inputs.quote(wanted), choices(tiers));
        }
        Tier tier = named.isEmpty() ? tiers.get(number - 1) : named.get(0);
        if (tier.holdsPoints) {
            throw file.refusal("its tier " + Inputs.quote(tier.name) + " holds points, not intervals", choices(tiers));
        }
        return List.copyOf(tier.labelled);
    }

    /** One keyboard types an accent apart from its letter, and another joins them. */
    private static String plain(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    private static String choices(List<Tier> tiers) {
        String names = tiers.stream()
                .filter(tier -> !tier.holdsPoints)
                .map(tier -> Inputs.quote(tier.name))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "Add an interval tier" : "Choose from " + names;
    }

    private List<Tier> tiers() {
        text("file type");
        text("class");
        number("start time");
        number("end time");
        List<Tier> tiers = new ArrayList<>();
        for (double left = file.start().contains("<absent>") ? 0 : number("number of tiers"); left > 0; left--) {
            tiers.add(tier());
        }
        if (advance()) {
            throw file.refusal(line, "there are more values than the file counts", REMEDY);
        }
        return tiers;
    }

    private Tier tier() {
        boolean holdsPoints = !text("tier's class").equals("IntervalTier");
        Tier tier = new Tier(text("tier's name"), holdsPoints, new ArrayList<>());
        number("start time");
        number("end time");
        for (double left = number("tier's size"); left > 0; left--) {
            double start = number("time");
            double end = holdsPoints ? start : number("end time");
            if (!(end >= start && Double.isFinite(end - start))) {
                throw file.refusal(line, "an interval ends before it starts", "Correct it");
            }
            String label = text("label");
            if (!label.isBlank()) {
                tier.labelled.add(new Stretch(label, start, end));
            }
        }
        return tier;
    }

    private double number(String what) {
        String token = next(what);
        return numbers.required(line, token, what);
    }

    private String text(String what) {
        String token = next(what);
        if (token.length() < 2 || !token.startsWith("\"") || !token.endsWith("\"")) {
            throw file.refusal(line, "the " + what + " is " + Inputs.quote(token) + ", not text in quotes", REMEDY);
        }
        if (token.indexOf('\uFFFD') >= 0) {
            throw file.refusal(line, "the " + what + " is in neither UTF-8 nor UTF-16", "Save the file as UTF-8");
        }
        return token.substring(1, token.length() - 1).replace("\"\"", "\"");
    }

    private String next(String what) {
        if (!advance()) {
            throw file.refusal(line, "the file ends early, before the next " + what, REMEDY);
        }
        return tokens.group();
    }

    private boolean advance() {
        while (tokens.find()) {
            if (tokens.start(1) >= 0) {
                for (; countedTo < tokens.start(); countedTo++) {
                    line += file.text().charAt(countedTo) == '\n' ? 1 : 0;
                }
                return true;
            }
        }
        return false;
    }
}
