/** Generated recordings to train and time estimators on. */
@NullMarked
package org.pitchbench.reference.shared.synthetic;

import org.jspecify.annotations.NullMarked;
