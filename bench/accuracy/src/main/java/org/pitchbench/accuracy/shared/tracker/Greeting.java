package org.pitchbench.accuracy.shared.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Parameter;

/**
 * What a worker says of itself once it has loaded.
 *
 * @param version for people, and may be empty
 * @param fingerprint text that changes whenever its tracks could; empty if it cannot promise that
 * @param files the files and folders that it is known to read, beyond what is installed
 */
public record Greeting(
        String summary,
        String version,
        List<Parameter> parameters,
        Optional<String> fingerprint,
        boolean streams,
        List<String> files) {
    private static final Pattern PARAMETER_NAME = Pattern.compile("[\\p{L}\\p{N}_.-]+");

    public static Greeting of(JsonNode header) throws ProtocolException {
        JsonNode protocol = header.path(Wire.VERSION_KEY);
        if (protocol.asInt() != Wire.VERSION) {
            throw new ProtocolException(
                    protocol.isMissingNode()
                            ? "greeted without \"" + Wire.VERSION_KEY + "\""
                            : "speaks version " + protocol + " of the protocol, and we speak " + Wire.VERSION);
        }
        if (header.hasNonNull("error")) {
            throw new ProtocolException("could not load: " + Wire.message(header.get("error")));
        }
        List<Parameter> parameters = new ArrayList<>();
        for (JsonNode declaration : header.path("parameters")) {
            Parameter parameter = parameter(declaration);
            if (parameters.stream().anyMatch(each -> each.name().equals(parameter.name()))) {
                throw new ProtocolException("declares the parameter " + parameter.name() + " twice");
            }
            parameters.add(parameter);
        }
        List<String> files = new ArrayList<>();
        header.path("files").forEach(file -> files.add(file.asText()));
        return new Greeting(
                text(header, "summary"),
                text(header, "version"),
                List.copyOf(parameters),
                Optional.of(text(header, "fingerprint")).filter(text -> !text.isEmpty()),
                header.path("stream").asBoolean(),
                List.copyOf(files));
    }

    /** For when we are the worker. */
    public JsonNode header() {
        ObjectNode header = Wire.header()
                .put(Wire.VERSION_KEY, Wire.VERSION)
                .put("summary", summary)
                .put("version", version)
                .put("stream", streams);
        fingerprint.ifPresent(text -> header.put("fingerprint", text));
        ArrayNode declarations = header.putArray("parameters");
        for (Parameter parameter : parameters) {
            ObjectNode declaration = declarations
                    .addObject()
                    .put("name", parameter.name())
                    .put("type", parameter.kind().name().toLowerCase(Locale.ROOT))
                    .put("meaning", parameter.meaning());
            Wire.put(declaration, "default", parameter, parameter.defaultValue());
            if (Double.isFinite(parameter.min() + parameter.max())) {
                declaration.put("min", parameter.min()).put("max", parameter.max());
            } else if (parameter.kind() == Parameter.Kind.CHOICE) {
                parameter.choices().forEach(declaration.putArray("choices")::add);
            }
        }
        return header;
    }

    private static Parameter parameter(JsonNode declaration) throws ProtocolException {
        String name = text(declaration, "name");
        String type = text(declaration, "type");
        String meaning = text(declaration, "meaning");
        JsonNode usual = declaration.path("default");
        JsonNode min = declaration.path("min");
        JsonNode max = declaration.path("max");
        if (!PARAMETER_NAME.matcher(name).matches()) {
            throw new ProtocolException("declares a parameter with the name " + Inputs.quote(name));
        }
        try {
            if (type.equals("number") && usual.isNumber()) {
                return Parameter.number(
                        name,
                        usual.asDouble(),
                        min.asDouble(Double.NEGATIVE_INFINITY),
                        max.asDouble(Double.POSITIVE_INFINITY),
                        meaning);
            }
            if (type.equals("integer") && usual.isInt()) {
                return Parameter.integer(
                        name, usual.asInt(), min.asInt(Integer.MIN_VALUE), max.asInt(Integer.MAX_VALUE), meaning);
            }
            if (type.equals("choice") && usual.isTextual()) {
                List<String> choices = new ArrayList<>();
                declaration.path("choices").forEach(choice -> choices.add(choice.asText()));
                return Parameter.choice(name, usual.asText(), choices, meaning);
            }
            if (type.equals("text") && usual.isTextual()) {
                return Parameter.text(name, usual.asText(), meaning);
            }
        } catch (SettingsException e) {
            throw new ProtocolException("declares " + name + " with a default that it does not allow");
        }
        throw new ProtocolException(
                "declares " + name + " without a type (number, integer, choice or text) and a default of that type");
    }

    private static String text(JsonNode object, String key) {
        return object.hasNonNull(key) ? Inputs.printable(object.get(key).asText()) : "";
    }
}
