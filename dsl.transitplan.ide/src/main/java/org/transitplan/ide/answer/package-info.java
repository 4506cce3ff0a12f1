/** Internal: the answers of the editor services, as plain data that suits any editor. */
package org.transitplan.ide.answer;
