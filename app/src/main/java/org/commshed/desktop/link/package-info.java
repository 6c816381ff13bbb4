/** The link workbench: links on the map, their profiles, budgets and studies. */
@NullMarked
package org.commshed.desktop.link;

import org.jspecify.annotations.NullMarked;
