package panta.scene.saved;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import panta.sph.geometry.Vector;

/** Named values in a JSON object. Reading one that is missing or misshapen throws. */
record JsonValues(JsonObject json) {
  JsonValues() {
    this(new JsonObject());
  }

  JsonValues put(String key, Number number) {
    json.addProperty(key, number);
    return this;
  }

  JsonValues put(String key, String text) {
    json.addProperty(key, text);
    return this;
  }

  JsonValues put(String key, Vector vector) {
    return putNumbers(key, vector.x(), vector.y(), vector.z());
  }

  JsonValues put(String key, JsonValues group) {
    json.add(key, group.json);
    return this;
  }

  JsonValues putNumbers(String key, double... numbers) {
    JsonArray array = new JsonArray();
    Arrays.stream(numbers).forEach(array::add);
    json.add(key, array);
    return this;
  }

  JsonValues putTexts(String key, List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    json.add(key, array);
    return this;
  }

  JsonValues putGroups(String key, List<JsonValues> groups) {
    JsonArray array = new JsonArray();
    groups.forEach(group -> array.add(group.json));
    json.add(key, array);
    return this;
  }

  boolean has(String key) {
    return json.has(key);
  }

  double number(String key) {
    return get(key).getAsDouble();
  }

  String text(String key) {
    return get(key).getAsString();
  }

  Vector vector(String key) {
    double[] parts = numbers(key, 3);
    return new Vector(parts[0], parts[1], parts[2]);
  }

  JsonValues group(String key) {
    return new JsonValues(get(key).getAsJsonObject());
  }

  double[] numbers(String key, int count) {
    double[] numbers = items(key).mapToDouble(JsonElement::getAsDouble).toArray();
    if (numbers.length != count) {
      throw new JsonParseException("'" + key + "' should have " + count + " numbers");
    }
    return numbers;
  }

  List<String> texts(String key) {
    return items(key).map(JsonElement::getAsString).toList();
  }

  List<JsonValues> groups(String key) {
    return items(key).map(item -> new JsonValues(item.getAsJsonObject())).toList();
  }

  private Stream<JsonElement> items(String key) {
    return get(key).getAsJsonArray().asList().stream();
  }

  private JsonElement get(String key) {
    if (!json.has(key)) {
      throw new JsonParseException("'" + key + "' is missing");
    }
    return json.get(key);
  }
}
