/** Internal: other people's formats as .tplan files. */
package org.transitplan.cli.importers;
