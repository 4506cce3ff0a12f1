/** Internal: what may be typed next. */
package org.transitplan.ide.complete;
