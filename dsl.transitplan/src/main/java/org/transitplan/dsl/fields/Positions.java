package org.transitplan.dsl.fields;

import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.solvers.model.Position;

/** Makes positions from numbers that may be the wrong way round. */
public final class Positions {
  private Positions() {}

  public static Position earth(double latitude, double longitude) throws Refusal {
    if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) {
      return Position.earth(latitude, longitude);
    }
    boolean swapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180;
    throw new Refusal(
        Code.BAD_POSITION,
        swapped
            ? "a latitude lies between -90 and 90; latitude and longitude seem to be swapped"
            : "this is not a latitude and a longitude; a position on a plane needs units, as in (2.5 km, 4 km)");
  }
}
