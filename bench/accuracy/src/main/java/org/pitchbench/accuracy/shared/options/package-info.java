/** The options that build a plan, each declared once. */
@NullMarked
package org.pitchbench.accuracy.shared.options;

import org.jspecify.annotations.NullMarked;
