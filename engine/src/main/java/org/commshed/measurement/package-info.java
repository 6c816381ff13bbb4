/** Drive tests: logs as instruments save them, and the surveys that a project keeps of them. */
@NullMarked
package org.commshed.measurement;

import org.jspecify.annotations.NullMarked;
