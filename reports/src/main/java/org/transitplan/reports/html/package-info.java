/** Internal: the frame of a self-contained page, and the parts that pages share. */
package org.transitplan.reports.html;
