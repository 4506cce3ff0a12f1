package org.transitplan.reports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds a solution from JSON. Jackson's own binding would word its refusals for programmers. */
final class RecordReader {
  private static final PropertyNamingStrategies.SnakeCaseStrategy SNAKE_CASE =
      new PropertyNamingStrategies.SnakeCaseStrategy();
  private static final double LARGEST_WHOLE = 1e8;
  private static final double LARGEST = 1e15;

  private final UnaryOperator<String> respell;

  RecordReader(UnaryOperator<String> respell) {
    this.respell = respell;
  }

  Object read(JsonNode node, Type type, String path) throws BadResult {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType().equals(List.class)
          ? list(node, arguments[0], path)
          : map(node, arguments[1], path);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      return record(node, plain, path);
    }
    if (plain.equals(String.class)) {
      need(node.isTextual() || node.isIntegralNumber(), path, "a name in quotes");
      return respell.apply(node.asText());
    }
    if (plain.equals(boolean.class) || plain.equals(Boolean.class)) {
      need(node.isBoolean(), path, "true or false");
      return node.booleanValue();
    }
    if (plain.equals(double.class) || plain.equals(Double.class)) {
      need(
          node.isNumber() && Math.abs(node.doubleValue()) <= LARGEST,
          path,
          "a number of sensible size");
      return node.doubleValue();
    }
    need(
        node.canConvertToExactIntegral() && Math.abs(node.doubleValue()) <= LARGEST_WHOLE,
        path,
        "a whole number of sensible size");
    return node.intValue();
  }

  private List<Object> list(JsonNode node, Type element, String path) throws BadResult {
    need(node.isArray() || absent(node), path, "a list in [ ]");
    List<Object> items = new ArrayList<>();
    for (JsonNode item : node) {
      items.add(read(item, element, path + "[" + items.size() + "]"));
    }
    return items;
  }

  private Map<String, Object> map(JsonNode node, Type element, String path) throws BadResult {
    need(node.isObject() || absent(node), path, "names and values in { }");
    Map<String, Object> items = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      String at = path + "." + field.getKey();
      need(
          items.put(respell.apply(field.getKey()), read(field.getValue(), element, at)) == null,
          at,
          "given once");
    }
    return items;
  }

  private Object record(JsonNode node, Class<?> type, String path) throws BadResult {
    need(node.isObject(), path, "fields in { }");
    RecordComponent[] components = type.getRecordComponents();
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      String name = SNAKE_CASE.translate(components[i].getName());
      JsonNode field = node.path(name);
      if (absent(field) && components[i].getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        continue;
      }
      if (absent(field) && !(components[i].getGenericType() instanceof ParameterizedType)) {
        throw new BadResult(path + " has no \"" + name + "\"; add it");
      }
      values[i] = read(field, components[i].getGenericType(), path + "." + name);
    }
    try {
      return type.getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (InvocationTargetException e) {
      throw new BadResult(path + " makes no sense: " + e.getTargetException().getMessage());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a solution must be made of public records", e);
    }
  }

  private static boolean absent(JsonNode node) {
    return node.isMissingNode() || node.isNull();
  }

  private static void need(boolean holds, String path, String what) throws BadResult {
    if (!holds) {
      throw new BadResult(path + " must be " + what);
    }
  }
}
