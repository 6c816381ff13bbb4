/** The command line: a thin face on the engine. Its names and JSON keys are a contract; its classes are not. */
@NullMarked
package org.commshed.cli;

import org.jspecify.annotations.NullMarked;
