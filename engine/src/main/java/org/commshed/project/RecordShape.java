package org.commshed.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Checks that JSON has every value that a tree of records needs, which Jackson would otherwise leave as zero or null. A
 * component may be absent if it is {@link Nullable}; an absent list or map is made empty.
 */
final class RecordShape {
    private RecordShape() {}

    static void complete(JsonNode node, Type type, String where) {
        if (node.isNull()) {
            throw new InvalidInputException(where + " has no value");
        }
        if (type instanceof ParameterizedType collection) {
            Type[] arguments = collection.getActualTypeArguments();
            int index = 0;
            for (JsonNode element : node) {
                complete(element, arguments[arguments.length - 1], where + "[" + index++ + "]");
            }
        } else if (type instanceof Class<?> record && record.isRecord() && node instanceof ObjectNode object) {
            for (RecordComponent component : record.getRecordComponents()) {
                completeComponent(object, component, where.isEmpty() ? "" : where + ".");
            }
        }
    }

    private static void completeComponent(ObjectNode object, RecordComponent component, String prefix) {
        String key = PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(component.getName());
        if (object.hasNonNull(key)) {
            complete(object.get(key), component.getGenericType(), prefix + key);
        } else if (Collection.class.isAssignableFrom(component.getType())) {
            object.putArray(key);
        } else if (component.getType() == Map.class) {
            object.putObject(key);
        } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            throw new InvalidInputException(prefix + key + " is missing");
        }
    }
}
