package org.commshed.geo;

import org.commshed.model.InvalidInputException;

/**
 * Square pixels over a whole conformal projection in metres, with a pixel corner at its origin. Grids on one lattice
 * combine by array arithmetic. Columns count east and rows count south.
 */
public record Lattice(Projection projection, double resolutionM) {
    /** The column and row of a position, with pixel centres at whole numbers. */
    public Point pixel(LatLon position) {
        Point point = projection.project(position);
        return new Point(point.x() / resolutionM - 0.5, -point.y() / resolutionM - 0.5);
    }

    public LatLon position(double column, double row) {
        return projection.unproject((column + 0.5) * resolutionM, -(row + 0.5) * resolutionM);
    }

    /**
     * How the lattice lies on the ground at a position.
     *
     * @throws InvalidInputException if the projection is too distorted there to measure paths on
     */
    public Local at(LatLon position) {
        double reachM = 100;
        Point north = pixel(position.travel(0, reachM));
        Point south = pixel(position.travel(180, reachM));
        double metresPerPixel = 2 * reachM / north.distanceTo(south);
        double across = 2 * reachM / pixel(position.travel(90, reachM)).distanceTo(pixel(position.travel(270, reachM)));
        if (!(Math.abs(metresPerPixel / resolutionM - 1) < 0.05 && Math.abs(across / metresPerPixel - 1) < 0.005)) {
            throw new InvalidInputException(position + " is too far from the area of the project's coordinate system, "
                    + projection.name() + ", or that system is not in metres or does not keep angles");
        }
        double northDeg = Math.toDegrees(Math.atan2(north.x() - south.x(), south.y() - north.y()));
        return new Local(pixel(position), metresPerPixel, northDeg);
    }

    /**
     * The lattice at one place.
     *
     * @param metresPerPixel the size of a pixel on the ground
     * @param trueNorthDeg the direction of true north, clockwise from up
     */
    public record Local(Point pixel, double metresPerPixel, double trueNorthDeg) {}
}
