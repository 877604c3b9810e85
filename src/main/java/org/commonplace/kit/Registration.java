package org.commonplace.kit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * One use of a blueprint, which may override the blueprint's name, prefix and subdomain.
 *
 * @param subdomain empty to use the site's main host, or the parent's host
 * @param defaults values for URL parameters that the prefix leaves out
 */
public record Registration(
        Blueprint blueprint, String name, String prefix, String subdomain, Map<String, String> defaults) {

    public Registration {
        BlueprintNameValidator.validate(name);
        prefix = UrlPaths.join(prefix);
        subdomain = subdomain.toLowerCase(Locale.ROOT);
        defaults = Map.copyOf(defaults);
    }

    public static Registration of(Blueprint blueprint) {
        return new Registration(blueprint, blueprint.name(), blueprint.prefix(), "", Map.of());
    }

    public Registration as(String otherName) {
        return new Registration(blueprint, otherName, prefix, subdomain, defaults);
    }

    public Registration at(String otherPrefix) {
        return new Registration(blueprint, name, otherPrefix, subdomain, defaults);
    }

    public Registration on(String otherSubdomain) {
        return new Registration(blueprint, name, prefix, otherSubdomain, defaults);
    }

    public Registration withDefault(String parameter, String value) {
        Map<String, String> all = new HashMap<>(defaults);
        all.put(parameter, value);
        return new Registration(blueprint, name, prefix, subdomain, all);
    }
}
