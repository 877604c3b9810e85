package org.example.lab;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** What happened to each request that carries an {@code X-Trace} header, in order. */
@ApplicationScoped
public class Trace {
    @Inject
    HttpServletRequest request;

    private final Map<String, List<String>> events = new ConcurrentHashMap<>();

    public void add(String event) {
        events.computeIfAbsent(String.valueOf(request.getHeader("X-Trace")), id -> new CopyOnWriteArrayList<>())
                .add(event);
    }

    public String of(String id) {
        return String.join(", ", events.getOrDefault(id, List.of()));
    }
}
