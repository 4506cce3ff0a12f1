package org.transitplan.solvers.model;

/** A point: longitude and latitude in degrees if {@code geographic}, else kilometres on a plane. */
public record Position(double x, double y, boolean geographic) {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  public static Position plane(double xKm, double yKm) {
    return new Position(xKm, yKm, false);
  }

  public static Position earth(double latitude, double longitude) {
    return new Position(longitude, latitude, true);
  }

  /** The straight-line distance, along a great circle if geographic. */
  public double straightKm(Position other) {
    if (!geographic) {
      double dx = x - other.x;
      double dy = y - other.y;
      return Math.sqrt(dx * dx + dy * dy);
    }
    double north = Math.sin(Math.toRadians(other.y - y) / 2);
    double east = Math.sin(Math.toRadians(other.x - x) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(y)) * Math.cos(Math.toRadians(other.y)) * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** The distance north or south plus the distance east or west, at the middle latitude. */
  public double gridKm(Position other) {
    if (!geographic) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
    double east = Math.abs(Math.IEEEremainder(x - other.x, 360));
    double shrink = Math.cos(Math.toRadians((y + other.y) / 2));
    return EARTH_RADIUS_KM * Math.toRadians(Math.abs(y - other.y) + east * shrink);
  }
}
