package org.commonplace.core.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import javax.sql.DataSource;

/** Makes a data source that always returns the same connection, which its users cannot close. */
final class SingleConnectionDataSource {
    private SingleConnectionDataSource() {}

    /** Every other call goes to {@code source}. The caller closes the connection. */
    static DataSource of(DataSource source, Connection connection) {
        Connection shared = override(Connection.class, connection, "close", (proxy, method, arguments) -> null);
        return override(DataSource.class, source, "getConnection", (proxy, method, arguments) -> shared);
    }

    private static <T> T override(Class<T> type, T target, String methodName, InvocationHandler replacement) {
        return type.cast(Proxy.newProxyInstance(
                SingleConnectionDataSource.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals(methodName)
                                ? replacement.invoke(proxy, method, arguments)
                                : method.invoke(target, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                }));
    }
}
