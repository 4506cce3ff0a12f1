package org.transitplan.dsl.plan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

/** Some days of the week, from a first date to a last. */
public record ServiceDays(LocalDate first, LocalDate last, Set<DayOfWeek> days) {
  public ServiceDays {
    days = Set.copyOf(days);
  }

  public boolean contains(LocalDate date) {
    return !date.isBefore(first) && !date.isAfter(last) && days.contains(date.getDayOfWeek());
  }
}
