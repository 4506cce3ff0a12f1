package org.transitplan.dsl.plan;

import java.util.Locale;

/** What runs a line, with its {@code route_type} in GTFS. */
public enum Mode {
  BUS(3),
  TRAM(0),
  METRO(1),
  RAIL(2),
  FERRY(4),
  CABLE_TRAM(5),
  GONDOLA(6),
  FUNICULAR(7),
  TROLLEYBUS(11),
  MONORAIL(12);

  private final int routeType;

  Mode(int routeType) {
    this.routeType = routeType;
  }

  public int routeType() {
    return routeType;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
