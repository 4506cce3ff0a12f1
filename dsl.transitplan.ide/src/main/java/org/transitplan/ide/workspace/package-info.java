/** Internal: files as the editor has them, and models of them that bear with half-typed text. */
package org.transitplan.ide.workspace;
