package org.commonplace.blueprints.blog;

import org.commonplace.blueprints.blog.markdown.MarkdownCommand;
import org.commonplace.blueprints.blog.wordpress.WordPressCommand;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class BlogBlueprint implements BlueprintDescriptor {

    @Override
    public Blueprint describe() {
        return Blueprint.named("blog", Blog.class)
                .prefix("/blog")
                .entities(PostBody.class, PostSource.class, PictureSource.class, OldAddress.class)
                .add(
                        ReadingController.class,
                        EditorController.class,
                        FeedResource.class,
                        PostKind.class,
                        SamplePosts.class)
                .addAppWide(OldAddresses.class)
                .commands("Bring a blog in.", WordPressCommand.class, MarkdownCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, "Blog", ".index"))
                .with(new NavItem(NavItem.Place.CREATE, "Post", ".write"))
                .with(new NavItem(NavItem.Place.ACCOUNT, "Drafts", ".drafts"))
                .extend(
                        "api.v2",
                        Blueprint.named("posts", Blog.class)
                                .prefix("/posts")
                                .add(PostsResource.class, ImportsResource.class))
                .extend(
                        "api.v1",
                        Blueprint.named("posts", Blog.class).prefix("/posts").add(PostsV1Resource.class));
    }
}
