package org.transitplan.reports.map;

import org.transitplan.reports.chart.Svg;

/** A point or a shift on a drawing, whose y grows downwards. */
record Point(double x, double y) {
  static final Point ZERO = new Point(0, 0);

  static Point towards(double radians) {
    return new Point(Math.cos(radians), Math.sin(radians));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** Clockwise from the right. */
  double angle() {
    return Math.atan2(y, x);
  }

  /** Positive if {@code other} points to the right of this. */
  double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** A step of length 1 to the right of this direction. */
  Point right() {
    return length() == 0 ? ZERO : new Point(-y, x).times(1 / length());
  }

  String written() {
    return Svg.pair(x, y);
  }
}
