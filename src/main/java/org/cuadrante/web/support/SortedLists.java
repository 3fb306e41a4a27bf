package org.cuadrante.web.support;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.primefaces.component.datatable.DataTable;
import org.primefaces.component.datatable.feature.DataTableFeatures;
import org.primefaces.event.data.PageEvent;

/**
 * Lets PrimeFaces' table show a list that is immutable and is read anew for each request. The table
 * itself sorts a list in place, and expects to find it still sorted when the page is turned.
 */
@Named
@RequestScoped
public class SortedLists {

  private final Map<String, List<?>> copies = new HashMap<>();

  /** The same copy of a table's rows throughout the request. */
  public List<?> copy(String table, @Nullable List<?> rows) {
    return rows == null ? List.of() : copies.computeIfAbsent(table, first -> new ArrayList<>(rows));
  }

  public void sortAgain(PageEvent turned) {
    if (turned.getComponent() instanceof DataTable table && table.isSortingCurrentlyActive()) {
      DataTableFeatures.sortFeature().sort(Faces.getContext(), table);
    }
  }
}
