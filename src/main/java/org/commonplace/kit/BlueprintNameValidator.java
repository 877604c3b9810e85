package org.commonplace.kit;

import java.util.regex.Pattern;

/** Validates blueprint names, which also appear in folder names, table names and settings. */
final class BlueprintNameValidator {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    private BlueprintNameValidator() {}

    static String validate(String name) {
        if (name.isEmpty()) {
            throw new RegistrationException("A blueprint's name is empty. Give it one, such as 'guestbook'.");
        }
        if (name.contains(".")) {
            throw new RegistrationException(
                    "Blueprint name '%s' contains a dot. Dots join nested names: use nest() or extend()."
                            .formatted(name));
        }
        if (!NAME.matcher(name).matches()) {
            throw new RegistrationException(
                    "Blueprint name '%s' is not usable. Start with a letter and use only a-z, 0-9 and _."
                            .formatted(name));
        }
        return name;
    }
}
