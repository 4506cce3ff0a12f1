/** Internal: turns a {@code line plan} into its problem. */
package org.transitplan.dsl.kinds.lineplan;
