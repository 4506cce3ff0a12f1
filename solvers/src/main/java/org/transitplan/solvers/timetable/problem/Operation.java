package org.transitplan.solvers.timetable.problem;

/**
 * The settings that hold for every line.
 *
 * @param startMinutes the clock time before which no bus leaves
 * @param bothTerminals whether half of a line's buses begin at its second terminal
 * @param missedMinutes what a passenger with no onward bus counts for
 * @param evenHeadways whether each line keeps one headway, at every stop and all day
 */
public record Operation(
    double startMinutes,
    boolean bothTerminals,
    double dwellMinutes,
    double alightingMinutes,
    double missedMinutes,
    boolean evenHeadways) {}
