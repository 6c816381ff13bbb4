/** The settings of a project's studies of reliability, echoes and acceptance. */
@NullMarked
package org.commshed.criteria;

import org.jspecify.annotations.NullMarked;
