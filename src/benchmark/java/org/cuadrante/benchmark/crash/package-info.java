/** The kinds of write that the crash trial interrupts, each with its own check of what survived. */
package org.cuadrante.benchmark.crash;
