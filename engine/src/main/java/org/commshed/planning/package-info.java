/** Optimisers that propose sites, aims and channels, each as a new scenario. */
@NullMarked
package org.commshed.planning;

import org.jspecify.annotations.NullMarked;
