/** Drive tests in the window: importing, looking at and filtering them, and tuning models to them. */
@NullMarked
package org.commshed.desktop.survey;

import org.jspecify.annotations.NullMarked;
