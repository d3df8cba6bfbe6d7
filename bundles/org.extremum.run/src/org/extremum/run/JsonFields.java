package org.extremum.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads a JSON object by its keys. Unknown keys are ignored; damage raises an unchecked exception. */
public record JsonFields(JsonObject object) {
    public static JsonFields of(JsonElement element) {
        return new JsonFields(element.getAsJsonObject());
    }

    public boolean has(String key) {
        return object.has(key);
    }

    public JsonElement get(String key) {
        if (!has(key)) {
            throw new JsonParseException("The key '" + key + "' is missing.");
        }
        return object.get(key);
    }

    public JsonFields child(String key) {
        return of(get(key));
    }

    public String text(String key) {
        return get(key).getAsString();
    }

    /** A text that is no path is refused now, rather than when a view first asks for the file. */
    public String path(String key) {
        return Path.of(text(key)).toString();
    }

    public int integer(String key) {
        return get(key).getAsInt();
    }

    /** NaN for null. */
    public double number(String key) {
        return get(key).isJsonNull() ? Double.NaN : get(key).getAsDouble();
    }

    public <T> List<T> list(String key, Function<JsonElement, T> reader) {
        return get(key).getAsJsonArray().asList().stream().map(reader).toList();
    }

    public <T> Map<String, T> dictionary(String key, Function<JsonElement, T> reader) {
        Map<String, T> dictionary = new LinkedHashMap<>();
        get(key).getAsJsonObject().asMap().forEach((name, value) -> dictionary.put(name, reader.apply(value)));
        return dictionary;
    }
}
