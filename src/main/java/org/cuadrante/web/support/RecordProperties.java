package org.cuadrante.web.support;

import static java.util.stream.Collectors.toMap;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.PropertyNotWritableException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a page write {@code #{duty.place}} for a record's {@code place()}, which the expression
 * language of Jakarta EE 10 does not know how to do.
 */
public final class RecordProperties extends ELResolver {

  private static final ClassValue<Map<String, Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(
                  method ->
                      method.getParameterCount() == 0
                          && method.getDeclaringClass() == type
                          && !method.isBridge())
              .collect(toMap(Method::getName, method -> method));
        }
      };

  @Override
  public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
    Method accessor = resolve(context, base, property);
    try {
      return accessor == null ? null : accessor.invoke(base);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new ELException(e);
    }
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
    Method accessor = resolve(context, base, property);
    return accessor == null ? null : accessor.getReturnType();
  }

  @Override
  public void setValue(ELContext context, @Nullable Object base, Object property, Object value) {
    if (resolve(context, base, property) != null) {
      throw new PropertyNotWritableException(property + " belongs to a record");
    }
  }

  @Override
  public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
    return resolve(context, base, property) != null;
  }

  @Override
  public @Nullable Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
    return base instanceof Record ? Object.class : null;
  }

  private static @Nullable Method resolve(
      ELContext context, @Nullable Object base, Object property) {
    Method accessor =
        base instanceof Record
            ? ACCESSORS.get(base.getClass()).get(String.valueOf(property))
            : null;
    if (accessor != null) {
      context.setPropertyResolved(base, property);
    }
    return accessor;
  }
}
