/** Internal: measures the product, and is never shipped. */
package org.transitplan.benchmarks;
