package org.commshed.online;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geodata.Layer;

/**
 * What a download has left on disk.
 *
 * @param layers in the order of a project's
 * @param notes what the user should know about them, such as where open sea was assumed
 */
public record Download(List<Layer> layers, List<String> notes) {
    public Download {
        layers = List.copyOf(layers);
        notes = List.copyOf(notes);
    }

    /** A project's layers with these among them: buildings on top, and the ground below what the project had. */
    public List<Layer> addedTo(List<Layer> existing) {
        Map<Boolean, List<Layer>> onTop = layers.stream()
                .map(layer -> layer.withName(freeName(layer.name(), existing)))
                .collect(Collectors.partitioningBy(layer -> layer.kind() == Layer.Kind.BUILDING_FOOTPRINTS));
        return Stream.of(onTop.getOrDefault(true, List.of()), existing, onTop.getOrDefault(false, List.of()))
                .flatMap(List::stream)
                .toList();
    }

    private static String freeName(String name, List<Layer> existing) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? name : name + " " + n)
                .filter(one -> existing.stream().noneMatch(layer -> layer.name().equals(one)))
                .findFirst()
                .orElseThrow();
    }
}
