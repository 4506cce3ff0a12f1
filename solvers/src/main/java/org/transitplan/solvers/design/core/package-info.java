/** Internal: a design problem in numbered form, and what all its methods share. */
package org.transitplan.solvers.design.core;
