/** The goals of the Maven plugin. Each turns the project into a call of the command. */
@NullMarked
package org.pitchbench.maven.internal;

import org.jspecify.annotations.NullMarked;
