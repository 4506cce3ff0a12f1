/** Internal: how a file looks: its colours, outline, folds and layout. */
package org.transitplan.ide.view;
