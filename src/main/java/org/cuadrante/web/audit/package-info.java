/** The auditor's page: the trail, its filter, its export and its verification. */
package org.cuadrante.web.audit;
