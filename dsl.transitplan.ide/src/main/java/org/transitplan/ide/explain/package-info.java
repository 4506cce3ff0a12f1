/** Internal: what a word means, and the facts behind a name. */
package org.transitplan.ide.explain;
