/** Internal, like all of this module: what editors ask about .tplan files. */
package org.transitplan.ide;
