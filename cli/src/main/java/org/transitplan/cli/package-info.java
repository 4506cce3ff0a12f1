/** Internal, like all of this module: the commands and their flags are the interface. */
package org.transitplan.cli;
