/** The tracker and the comparison as Spark jobs. */
@NullMarked
package org.pitchbench.spark.internal;

import org.jspecify.annotations.NullMarked;
