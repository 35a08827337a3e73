package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.stream.Stream;

/** What a call of the command gave. */
record Answer(int status, String out, String err) {
    /** An array among the words stands for its elements. */
    static Answer call(Object... words) {
        return callPrintingTo(new StringWriter(), words);
    }

    static Answer callPrintingTo(Writer out, Object... words) {
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(words)
                .flatMap(word -> word instanceof Object[] several ? Stream.of(several) : Stream.of(word))
                .map(Object::toString)
                .toArray(String[]::new);
        int status = Pitchbench.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Answer(status, out.toString(), err.toString());
    }
}
