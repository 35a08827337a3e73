/** Glottal closures and F0 from a laryngograph, or electroglottograph (EGG). */
@NullMarked
package org.pitchbench.reference.internal.egg;

import org.jspecify.annotations.NullMarked;
