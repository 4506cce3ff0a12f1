/** Internal: turns a plan of school routes into its problem. */
package org.transitplan.dsl.kinds.school;
