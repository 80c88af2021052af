package org.windlass.exchange.write.plant;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A YAML mapping whose texts are all quoted and whose numbers have no exponent, so that YAML 1.1 and 1.2 agree on it.
 * Each entry is a standard one or a further one, and the two kinds can be written apart.
 */
final class YamlMap {
    private static final int WIDTH = 110;

    /** Which entries to write. The further ones come with the standard keys that lead to them. */
    enum Part {
        ALL,
        STANDARD,
        FURTHER
    }

    private record Entry(String key, Object value, boolean further) {}

    private final List<Entry> entries = new ArrayList<>();

    /** @param value a text, a truth value, an Integer, a BigDecimal, an Optional or list of values, or another map */
    YamlMap put(String key, Object value) {
        entries.add(new Entry(key, value, false));
        return this;
    }

    /** Adds an entry that the format's schema does not have. */
    YamlMap further(String key, Object value) {
        entries.add(new Entry(key, value, true));
        return this;
    }

    private static boolean holdsFurther(Object value) {
        if (value instanceof YamlMap map) {
            return map.entries.stream().anyMatch(entry -> entry.further() || holdsFurther(entry.value()));
        }
        return value instanceof List<?> list && list.stream().anyMatch(YamlMap::holdsFurther);
    }

    private Node mapping(Part part) {
        List<NodeTuple> tuples = entries.stream()
                .filter(entry ->
                        entry.further() ? part != Part.STANDARD : part != Part.FURTHER || holdsFurther(entry.value()))
                .map(entry -> new NodeTuple(
                        plain(Tag.STR, entry.key()), node(entry.value(), entry.further() ? Part.ALL : part)))
                .toList();
        return new MappingNode(Tag.MAP, tuples, FlowStyle.BLOCK);
    }

    private static Node node(Object value, Part part) {
        if (value instanceof YamlMap map) {
            return map.mapping(part);
        }
        if (value instanceof List<?> list) {
            List<Node> items = list.stream().map(item -> node(item, part)).toList();
            boolean flat = items.stream().allMatch(ScalarNode.class::isInstance);
            return new SequenceNode(Tag.SEQ, items, flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(known -> node(known, part)).orElseGet(() -> plain(Tag.NULL, "null"));
        }
        if (value instanceof String text) {
            return new ScalarNode(Tag.STR, text, null, null, ScalarStyle.DOUBLE_QUOTED);
        }
        if (value instanceof BigDecimal number) {
            return plain(number.scale() > 0 ? Tag.FLOAT : Tag.INT, number.toPlainString());
        }
        return plain(value instanceof Boolean ? Tag.BOOL : Tag.INT, value.toString());
    }

    private static Node plain(Tag tag, String text) {
        return new ScalarNode(tag, text, null, null, ScalarStyle.PLAIN);
    }

    String text(Part part) {
        DumperOptions options = new DumperOptions();
        options.setWidth(WIDTH);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(mapping(part), text);
        return text.toString();
    }
}
