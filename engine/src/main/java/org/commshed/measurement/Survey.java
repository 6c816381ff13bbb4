package org.commshed.measurement;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A drive test as a project keeps it. The samples stay in their file: {@link Logs#read} reads them.
 *
 * @param id a number that no other survey of the project has
 * @param simulated whether a program made the samples, rather than a receiver
 */
public record Survey(
        int id,
        String name,
        Path path,
        ColumnMapping mapping,
        Equipment equipment,
        Assignment assignment,
        SampleFilter filter,
        boolean simulated,
        boolean visible) {
    /**
     * The cells that the user has named.
     *
     * @param bySource cell ids by {@link Source#label}; they go before any match by name or identifier
     * @param otherwise the cell of the samples that match none
     */
    public record Assignment(
            Map<String, Integer> bySource, @Nullable Integer otherwise) {
        public static final Assignment NONE = new Assignment(Map.of(), null);

        public Assignment {
            bySource = Collections.unmodifiableMap(new TreeMap<>(bySource));
        }
    }

    public Survey {
        if (name.isBlank()) {
            throw new InvalidInputException("A survey needs a name");
        }
        path = path.toAbsolutePath().normalize();
    }

    public Survey withName(String value) {
        return new Survey(id, value, path, mapping, equipment, assignment, filter, simulated, visible);
    }

    public Survey withPath(Path value) {
        return new Survey(id, name, value, mapping, equipment, assignment, filter, simulated, visible);
    }

    public Survey withEquipment(Equipment value) {
        return new Survey(id, name, path, mapping, value, assignment, filter, simulated, visible);
    }

    public Survey withAssignment(Assignment value) {
        return new Survey(id, name, path, mapping, equipment, value, filter, simulated, visible);
    }

    public Survey withFilter(SampleFilter value) {
        return new Survey(id, name, path, mapping, equipment, assignment, value, simulated, visible);
    }

    public Survey withSimulated(boolean value) {
        return new Survey(id, name, path, mapping, equipment, assignment, filter, value, visible);
    }

    public Survey withVisible(boolean value) {
        return new Survey(id, name, path, mapping, equipment, assignment, filter, simulated, value);
    }
}
