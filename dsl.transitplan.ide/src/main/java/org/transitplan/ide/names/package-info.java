/** Internal: where names stand, and what they stand for. */
package org.transitplan.ide.names;
