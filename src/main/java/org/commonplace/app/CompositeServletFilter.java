package org.commonplace.app;

import jakarta.inject.Inject;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.commonplace.kit.Parts;

/** Runs the factory's servlet filters as one, because servers disagree on the order of filters that code registers. */
public class CompositeServletFilter implements Filter {
    @Inject
    Parts parts;

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        from(0, chain).doFilter(request, response);
    }

    private FilterChain from(int index, FilterChain last) {
        return index == Factory.SERVLET_FILTERS.size()
                ? last
                : (request, response) -> parts.get(Factory.SERVLET_FILTERS.get(index))
                        .doFilter(request, response, from(index + 1, last));
    }
}
