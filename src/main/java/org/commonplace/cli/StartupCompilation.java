package org.commonplace.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps the C2 compiler away from code that only the start needs, such as class scanning and proxy generation. On two cores C2
 * would otherwise take as much processor time as the start itself.
 */
final class StartupCompilation {
    private StartupCompilation() {}

    /** Returns the JVM's reply. */
    static String restrict(Path directives) {
        String[] arguments = {"\"" + directives + "\""};
        return run("compilerDirectivesAdd", new Object[] {arguments}, String[].class.getName());
    }

    static void release() {
        run("compilerDirectivesRemove", new Object[0]);
    }

    /** A JVM without these commands only starts more slowly. */
    private static String run(String command, Object[] arguments, String... signature) {
        try {
            return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            command,
                            arguments,
                            signature));
        } catch (JMException | JMRuntimeException e) {
            return e.toString();
        }
    }
}
