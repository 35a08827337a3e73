package org.pitchbench.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.apache.spark.sql.SparkSession;
import org.pitchbench.spark.internal.Jobs;

/** What {@code spark-submit} starts. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status =
                Jobs.run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments);
        SparkSession.getDefaultSession().foreach(session -> {
            session.stop();
            return session;
        });
        // A cluster manager takes any call of exit, even with 0, for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
