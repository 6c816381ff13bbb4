package org.commshed.celllist;

/** A cell with its site. */
public record CellRow(Site site, Cell cell) {}
