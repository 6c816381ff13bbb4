package org.commshed.celllist;

import org.commshed.network.Cell;
import org.commshed.network.Site;

/** A cell with its site. */
public record CellRow(Site site, Cell cell) {}
