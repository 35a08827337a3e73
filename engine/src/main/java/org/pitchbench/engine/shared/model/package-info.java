/** What the learned estimators share: the header of a model file, and reading such a file once. */
@NullMarked
package org.pitchbench.engine.shared.model;

import org.jspecify.annotations.NullMarked;
