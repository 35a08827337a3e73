/** What happens between the JVM's start and the command's. */
@NullMarked
package org.pitchbench.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
