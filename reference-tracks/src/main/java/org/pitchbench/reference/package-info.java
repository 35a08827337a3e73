/** Corpora, the built-in suite, conditions, and track files. */
@NullMarked
package org.pitchbench.reference;

import org.jspecify.annotations.NullMarked;
