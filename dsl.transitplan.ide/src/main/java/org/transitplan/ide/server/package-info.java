/**
 * Internal: the editor services over the Language Server Protocol. No other package knows LSP4J.
 */
package org.transitplan.ide.server;
