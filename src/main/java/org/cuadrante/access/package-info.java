/** Accounts, their roles, and what each may see and do. */
package org.cuadrante.access;
