/** Internal, like all of this module: the language is the interface, not these classes. */
package org.transitplan.dsl;
