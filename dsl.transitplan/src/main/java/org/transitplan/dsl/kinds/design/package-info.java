/** Internal: lowers plans of the kind {@code network design}. */
package org.transitplan.dsl.kinds.design;
