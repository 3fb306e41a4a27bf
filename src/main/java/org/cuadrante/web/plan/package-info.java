/** The pages for solving a depot, reading a plan, and choosing between plans. */
package org.cuadrante.web.plan;
