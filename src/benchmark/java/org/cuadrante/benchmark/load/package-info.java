/** The parts of the load benchmark: a depot with a past, a crowd of clients, and their timings. */
package org.cuadrante.benchmark.load;
