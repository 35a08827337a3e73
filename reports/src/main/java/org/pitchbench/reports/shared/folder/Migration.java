package org.pitchbench.reports.shared.folder;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.pitchbench.reports.shared.data.Since;
import org.pitchbench.scores.Verdict;

/** Brings the JSON of an earlier run up to date, by giving it an empty value for each field that came later. */
final class Migration {
    private final int version;
    private final ObjectMapper json;

    Migration(int version, ObjectMapper json) {
        this.version = version;
        this.json = json;
    }

    void apply(JsonNode node, Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            node.forEach(item -> apply(item, list.getActualTypeArguments()[0]));
        } else if (type instanceof Class<?> kind && kind.isRecord() && node instanceof ObjectNode fields) {
            for (RecordComponent field : kind.getRecordComponents()) {
                JsonProperty stored = field.getAccessor().getAnnotation(JsonProperty.class);
                String name = stored == null ? field.getName() : stored.value();
                if (since(field) > version) {
                    fields.set(name, json.valueToTree(empty(field.getType())));
                } else {
                    apply(fields.path(name), field.getGenericType());
                }
            }
        }
    }

    /** A verdict is promised to users, so it carries no mark of ours. */
    private static int since(RecordComponent field) {
        if (field.getDeclaringRecord() == Verdict.class && field.getName().equals("note")) {
            return 2;
        }
        Since since = field.getAnnotation(Since.class);
        return since == null ? 1 : since.value();
    }

    private static Object empty(Class<?> type) {
        Object plain = Map.of(
                        List.class,
                        List.of(),
                        Map.class,
                        Map.of(),
                        String.class,
                        "",
                        double.class,
                        Double.NaN,
                        int.class,
                        0,
                        boolean.class,
                        false)
                .get(type);
        try {
            return plain != null ? plain : type.getField("NONE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " has no empty value", e);
        }
    }
}
