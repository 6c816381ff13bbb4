package org.commshed.antenna;

/**
 * A pattern turned to an azimuth and tilted. Mechanical tilt is a true rotation: it lowers the front lobe, raises the back
 * and leaves the sides level.
 */
public final class AimedAntenna {
    private static final RadiationPattern ISOTROPIC = Antenna.ISOTROPIC.pattern(0);

    private final RadiationPattern pattern;
    private final boolean isotropic;
    private final double sinAzimuth;
    private final double cosAzimuth;
    private final double sinTilt;
    private final double cosTilt;

    /** Aims a pattern. The azimuth is clockwise from north, and positive tilt is down. */
    public AimedAntenna(RadiationPattern pattern, double azimuthDeg, double mechanicalTiltDeg) {
        this.pattern = pattern;
        isotropic = ISOTROPIC.equals(pattern);
        sinAzimuth = Math.sin(Math.toRadians(azimuthDeg));
        cosAzimuth = Math.cos(Math.toRadians(azimuthDeg));
        sinTilt = Math.sin(Math.toRadians(mechanicalTiltDeg));
        cosTilt = Math.cos(Math.toRadians(mechanicalTiltDeg));
    }

    /** The gain toward a bearing, at an angle above the horizontal. */
    public double gainDbi(double bearingDeg, double elevationDeg) {
        double level = Math.cos(Math.toRadians(elevationDeg));
        double bearing = Math.toRadians(bearingDeg);
        return gainAlongDbi(
                level * Math.sin(bearing), level * Math.cos(bearing), Math.sin(Math.toRadians(elevationDeg)));
    }

    /** The gain along a vector of any length. */
    public double gainAlongDbi(double east, double north, double up) {
        if (isotropic) {
            return 0;
        }
        double ahead = north * cosAzimuth + east * sinAzimuth;
        double right = east * cosAzimuth - north * sinAzimuth;
        double forward = ahead * cosTilt - up * sinTilt;
        double down = -up * cosTilt - ahead * sinTilt;
        return pattern.gainDbi(angleDeg(right, forward), angleDeg(down, Math.sqrt(forward * forward + right * right)));
    }

    /**
     * {@link Math#atan2} in degrees, within 0.001° and several times as fast: Abramowitz and Stegun, Handbook of
     * Mathematical Functions, formula 4.4.47.
     */
    private static double angleDeg(double y, double x) {
        double absX = Math.abs(x);
        double absY = Math.abs(y);
        boolean steep = absY > absX;
        double t = steep ? absX / absY : absY / (absX + Double.MIN_NORMAL);
        double s = t * t;
        double angle =
                Math.toDegrees(t * (0.9998660 + s * (-0.3302995 + s * (0.1801410 + s * (-0.0851330 + s * 0.0208351)))));
        angle = steep ? 90 - angle : angle;
        return Math.copySign(x < 0 ? 180 - angle : angle, y);
    }
}
