/** Models derived from the physics of waves and ground, not from measurements. */
@NullMarked
package org.commshed.physical;

import org.jspecify.annotations.NullMarked;
