package org.commonplace.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Stops the C2 compiler from compiling code that only start-up needs, such as class scanning and proxy generation. On two cores C2
 * would otherwise use as much CPU time as the start-up itself.
 */
final class StartupJitDirectives {
    private StartupJitDirectives() {}

    /** Returns the JVM's reply. */
    static String add(Path directives) {
        String[] arguments = {"\"" + directives + "\""};
        return run("compilerDirectivesAdd", new Object[] {arguments}, String[].class.getName());
    }

    static void remove() {
        run("compilerDirectivesRemove", new Object[0]);
    }

    /** Does not throw on failure, because a JVM without these diagnostic commands only starts more slowly. */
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
