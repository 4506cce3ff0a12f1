/** Internal: the messages about a file, and their quick fixes. */
package org.transitplan.ide.problems;
