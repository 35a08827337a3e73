package org.pitchbench.accuracy.shared.tracker;

import java.util.regex.Pattern;
import org.pitchbench.engine.Estimator;

/** The voices that the built-in weights of {@code fused} have heard, by the names that their public corpora give them. */
final class TrainingVoices {
    private static final Pattern NAMES = Pattern.compile("(.*/)?("
            + String.join(
                    "|",
                    "(rl|sb)\\d{3}",
                    "(Ani|Kenshin|amy|ariel|bug|fdps|heycat|khair|stool|titon)_\\d+_\\d+",
                    "vocadito_1",
                    "(\\d\\d-\\w+-)?(violin|clarinet|saxo?phone|bassoon)",
                    "(bdl|jmk)_[ab]\\d{4}")
            + ")");

    private TrainingVoices() {}

    static boolean include(Estimator estimator, String recording) {
        return estimator.method().name().equals("fused")
                && estimator.method().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals("model")
                                && estimator.arguments().text(parameter).isEmpty())
                && NAMES.matcher(recording).matches();
    }
}
