/** Internal, like all of this module: the Eclipse plug-in. */
package org.transitplan.ui;
