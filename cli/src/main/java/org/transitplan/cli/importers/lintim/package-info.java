/** Internal: a LinTim data set as a line plan. */
package org.transitplan.cli.importers.lintim;
