package org.commonplace.blueprints.api;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.kit.Registration;

public final class ApiBlueprint implements BlueprintDescriptor {

    @Override
    public Blueprint describe() {
        Blueprint v1 = Blueprint.named("v1", ApiBinding.class).prefix("/v1").add(UsersV1Resource.class);
        Blueprint v2 = Blueprint.named("v2", ApiBinding.class)
                .prefix("/v2")
                .add(UsersResource.class, MeResource.class, FollowsAndBlocksResource.class, MediaResource.class)
                .add(
                        TokensResource.class,
                        SignInLinksResource.class,
                        InvitesResource.class,
                        PasswordResetsResource.class,
                        EmailVerificationsResource.class);

        return Blueprint.named("api", ApiBinding.class)
                .activation(Blueprint.Activation.ALWAYS)
                .add(BearerTokenFilter.class, ApiHiddenFeatureFilter.class)
                .add(ApiHeadersFilter.class, ApiExceptionMapper.class, OpenApiResource.class)
                .nest(v1)
                .nest(v2)
                .nest(Registration.of(v2).as("unversioned").at("/"));
    }
}
