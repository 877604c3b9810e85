package org.commonplace.kit;

import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the imports of a JavaScript module to the hashed URLs of static files. Browsers can then cache every module, and
 * {@code import … from 'name'} finds a WebJar without a bundler or an inline import map.
 */
final class ModuleImports {
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import (?:[^;'\"]* from )?['\"])([\\w./-]+)(?=['\"])");

    private ModuleImports() {}

    /** The function takes the name of a static file or of a WebJar, and returns the path below {@code /static/} of its module. */
    static String rewrite(String name, String source, Function<String, Optional<String>> pathOf) {
        String up = "../".repeat((int) name.chars().filter(c -> c == '/').count());
        return IMPORT.matcher(source).replaceAll(found -> {
            String specifier = found.group(2);
            String target = specifier.startsWith(".")
                    ? URI.create(name).resolve(specifier).toString()
                    : specifier;
            return Matcher.quoteReplacement(
                    found.group(1) + pathOf.apply(target).map(path -> up + path).orElse(specifier));
        });
    }
}
