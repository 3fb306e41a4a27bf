/** Which period types run on which dates: the horizon, seasons, holidays and exceptions. */
package org.cuadrante.depot.calendar;
