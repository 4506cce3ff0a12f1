package org.transitplan.reports.table;

/** A headline figure, such as "Direct passengers" and "21,150 of 21,150". */
public record Figure(String label, String value) {}
