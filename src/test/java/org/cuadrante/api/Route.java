package org.cuadrante.api;

import static java.util.Comparator.comparing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A method and an address, as the application's own classes declare them. */
public record Route(String method, String template) {

  public static List<Route> all() {
    return new ClassFileImporter()
        .importPackagesOf(Api.class).stream()
            .filter(type -> type.isAnnotatedWith(Path.class))
            .map(JavaClass::reflect)
            .flatMap(type -> Stream.of(type.getMethods()))
            .flatMap(Route::of)
            .sorted(comparing(Route::toString))
            .toList();
  }

  private static Stream<Route> of(Method handler) {
    Path own = handler.getAnnotation(Path.class);
    return Stream.of(handler.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(
            verb ->
                new Route(
                    verb.value(),
                    "api/"
                        + handler.getDeclaringClass().getAnnotation(Path.class).value()
                        + (own == null ? "" : "/" + own.value())));
  }

  @Override
  public String toString() {
    return method + " " + template;
  }
}
