package org.example.guestbook;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import org.commonplace.kit.Links;

@Guestbook
@ApplicationScoped
public class HouseRules implements ContainerResponseFilter, ExceptionMapper<NotFoundException> {
    @Inject
    Links links;

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().add("X-Robots-Tag", "noindex");
    }

    @Override
    public Response toResponse(NotFoundException unmatched) {
        return links.to(".index").redirect();
    }
}
