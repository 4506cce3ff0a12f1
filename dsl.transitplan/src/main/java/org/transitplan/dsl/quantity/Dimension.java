package org.transitplan.dsl.quantity;

/** What a quantity measures. Each is held in one unit: minutes, kilometres, kilograms, litres. */
public enum Dimension {
  NUMBER("a plain number", ""),
  WHOLE("a whole number", ""),
  DURATION("a duration", "min"),
  CLOCK("a clock time", ""),
  LENGTH("a distance", "km"),
  SPEED("a speed", "km/h"),
  MASS("a mass", "kg"),
  VOLUME("a volume", "l"),
  /** Held as a fraction: 60% is 0.6. */
  SHARE("a percentage", "%"),
  PER_HOUR("an amount per hour", "per hour"),
  PER_KM("an amount per distance", "per km"),
  PER_LITRE("an amount per litre", "per l"),
  DURATION_PER_PUPIL("a time per pupil", "s per pupil"),
  FUEL("a use of fuel", "l/km"),
  FUEL_PER_TONNE("a use of fuel per tonne", "l/km per t");

  private final String words;
  private final String usualUnit;

  Dimension(String words, String usualUnit) {
    this.words = words;
    this.usualUnit = usualUnit;
  }

  public String words() {
    return words;
  }

  public String usualUnit() {
    return usualUnit;
  }

  public boolean hasUnit() {
    return !usualUnit.isEmpty();
  }

  /** A number written with the usual unit, such as {@code 6 min}. */
  public String example(String number) {
    if (this == CLOCK) {
      return "6:05";
    }
    return hasUnit() && this != SHARE ? number + " " + usualUnit : number + usualUnit;
  }
}
