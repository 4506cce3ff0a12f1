package org.transitplan.solvers.school.tours;

import java.util.Arrays;
import java.util.List;
import org.transitplan.solvers.school.instance.Party;

/**
 * An untimed call: at a school, where all its pupils alight, or at a stop with those who board.
 * Immutable. Pupils of one school who wait to be placed are also a visit, at their last stop.
 */
public final class Visit {
  private static final Party[] NO_PARTIES = {};
  private static final int[] NO_COUNTS = {};

  public final int place;
  public final Party[] parties;
  public final int[] counts;
  public final int pupils;

  private Visit(int place, Party[] parties, int[] counts) {
    this.place = place;
    this.parties = parties;
    this.counts = counts;
    int sum = 0;
    for (int count : counts) {
      sum += count;
    }
    pupils = sum;
  }

  /** A call where nobody boards. */
  public static Visit empty(int place) {
    return new Visit(place, NO_PARTIES, NO_COUNTS);
  }

  public static Visit of(int stop, Party party, int count) {
    return new Visit(stop, new Party[] {party}, new int[] {count});
  }

  /** The first party, which stands for all in a visit of one school. */
  public Party lead() {
    return parties[0];
  }

  /** The same pupils at another stop. */
  public Visit at(int stop) {
    return stop == place ? this : new Visit(stop, parties, counts);
  }

  /** The pupils of one of the parties. */
  public Visit part(int index) {
    return of(place, parties[index], counts[index]);
  }

  /** This call with the pupils of another as well. */
  public Visit plus(Visit other) {
    Party[] all = Arrays.copyOf(parties, parties.length + other.parties.length);
    int[] numbers = Arrays.copyOf(counts, all.length);
    int size = parties.length;
    for (int i = 0; i < other.parties.length; i++) {
      int at = indexOf(other.parties[i]);
      if (at < 0) {
        at = size++;
        all[at] = other.parties[i];
      }
      numbers[at] += other.counts[i];
    }
    return trimmed(all, numbers, size);
  }

  /** Those who attend a school, or those who do not. */
  public Visit filter(int school, boolean attending) {
    Party[] kept = new Party[parties.length];
    int[] numbers = new int[parties.length];
    int size = 0;
    for (int i = 0; i < parties.length; i++) {
      if ((parties[i].school == school) == attending) {
        kept[size] = parties[i];
        numbers[size++] = counts[i];
      }
    }
    return size == parties.length ? this : trimmed(kept, numbers, size);
  }

  /** This call without some pupils of one of its parties. */
  public Visit minus(int index, int count) {
    Party[] kept = parties.clone();
    int[] numbers = counts.clone();
    int last = parties.length - 1;
    numbers[index] -= count;
    if (numbers[index] > 0) {
      return new Visit(place, parties, numbers);
    }
    kept[index] = kept[last];
    numbers[index] = numbers[last];
    return trimmed(kept, numbers, last);
  }

  /** Adds these pupils to a list, in one visit for each school. */
  public void bySchool(List<Visit> list) {
    for (Visit rest = this; rest.pupils > 0; rest = rest.filter(rest.lead().school, false)) {
      list.add(rest.filter(rest.lead().school, true));
    }
  }

  public int indexOf(Party party) {
    for (int i = 0; i < parties.length; i++) {
      if (parties[i].id == party.id) {
        return i;
      }
    }
    return -1;
  }

  /** Whether all of these pupils may use a stop. */
  public boolean mayUse(int stop) {
    for (Party party : parties) {
      if (!party.mayUse(stop)) {
        return false;
      }
    }
    return true;
  }

  private Visit trimmed(Party[] all, int[] numbers, int size) {
    return size == all.length
        ? new Visit(place, all, numbers)
        : new Visit(place, Arrays.copyOf(all, size), Arrays.copyOf(numbers, size));
  }
}
