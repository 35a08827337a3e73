/**
 * Generated signals whose F0 is known exactly. They use only arithmetic and {@link java.lang.StrictMath}, so a seed
 * gives the same samples on every JDK.
 */
@NullMarked
package org.pitchbench.reference.shared.synthetic;

import org.jspecify.annotations.NullMarked;
