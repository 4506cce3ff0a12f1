/** Internal: turns a loop service into its problem. */
package org.transitplan.dsl.kinds.loops;
