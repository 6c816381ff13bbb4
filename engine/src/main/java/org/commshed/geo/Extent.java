package org.commshed.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/** A rectangle of a lattice, from its top left column and row. Its size is checked before any array exists. */
public record Extent(Lattice lattice, int column, int row, int width, int height) implements Frame {
    /** The side of the square tiles into which a lattice is cut, in pixels. */
    public static final int TILE = 256;

    private static final long MAX_PIXELS = 2_000_000_000;

    public Extent {
        if (width < 1 || height < 1 || (long) width * height > MAX_PIXELS) {
            throw new InvalidInputException("A grid of " + width + " × " + height + " pixels at "
                    + Numbers.plain(lattice.resolutionM()) + " m is past the limit of " + MAX_PIXELS / 1_000_000
                    + " million. Use a coarser resolution or a smaller area");
        }
    }

    /** The least extent that holds every pixel centre within a distance, in pixels, of a point of the lattice. */
    public static Extent around(Lattice lattice, Point centre, double reach) {
        int column = (int) Math.floor(centre.x() - reach);
        int row = (int) Math.floor(centre.y() - reach);
        return new Extent(lattice, column, row, (int) (Math.ceil(centre.x() + reach) - column + 1), (int)
                (Math.ceil(centre.y() + reach) - row + 1));
    }

    /** The tile of a lattice at a column and row of tiles. */
    public static Extent tile(Lattice lattice, int tileColumn, int tileRow) {
        return new Extent(lattice, tileColumn * TILE, tileRow * TILE, TILE, TILE);
    }

    /** The tiles that the extent touches, row by row. */
    public List<Extent> tiles() {
        return blocks(TILE);
    }

    /** The squares of a given side, aligned to the lattice's origin, that the extent touches, row by row. */
    public List<Extent> blocks(int side) {
        List<Extent> blocks = new ArrayList<>();
        for (int y = Math.floorDiv(row, side); y <= Math.floorDiv(row + height - 1, side); y++) {
            for (int x = Math.floorDiv(column, side); x <= Math.floorDiv(column + width - 1, side); x++) {
                blocks.add(new Extent(lattice, x * side, y * side, side, side));
            }
        }
        return blocks;
    }

    public int size() {
        return width * height;
    }

    @Override
    public LatLon position(double x, double y) {
        return lattice.position(column + x, row + y);
    }

    @Override
    public Point pixel(LatLon position) {
        Point pixel = lattice.pixel(position);
        return new Point(pixel.x() - column, pixel.y() - row);
    }

    /** The index, row by row, of the pixel at a column and row of the lattice. */
    public int indexOf(int latticeColumn, int latticeRow) {
        return (latticeRow - row) * width + latticeColumn - column;
    }

    public Extent union(Extent other) {
        int left = Math.min(column, other.column);
        int top = Math.min(row, other.row);
        int right = Math.max(column + width, other.column + other.width);
        int bottom = Math.max(row + height, other.row + other.height);
        return new Extent(lattice, left, top, right - left, bottom - top);
    }

    public Optional<Extent> intersection(Extent other) {
        int left = Math.max(column, other.column);
        int top = Math.max(row, other.row);
        int right = Math.min(column + width, other.column + other.width);
        int bottom = Math.min(row + height, other.row + other.height);
        return left < right && top < bottom
                ? Optional.of(new Extent(lattice, left, top, right - left, bottom - top))
                : Optional.empty();
    }

    /** The ground area of a pixel in the middle of the extent. */
    public double pixelAreaKm2() {
        double sideKm = pixelSizeM() / 1000;
        return sideKm * sideKm;
    }
}
