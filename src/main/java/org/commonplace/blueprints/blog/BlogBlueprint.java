package org.commonplace.blueprints.blog;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.blog.ghost.GhostImporter;
import org.commonplace.blueprints.blog.ghost.ImportGhostCommand;
import org.commonplace.blueprints.blog.imports.OldAddress;
import org.commonplace.blueprints.blog.imports.PictureSource;
import org.commonplace.blueprints.blog.imports.PostSource;
import org.commonplace.blueprints.blog.markdown.ImportMarkdownCommand;
import org.commonplace.blueprints.blog.model.PostBody;
import org.commonplace.blueprints.blog.wordpress.ImportWordPressCommand;
import org.commonplace.blueprints.blog.wordpress.WordPressImporter;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.feature.ImporterBinding;
import org.commonplace.web.page.NavItem;

public final class BlogBlueprint implements BlueprintDescriptor {

    @Override
    public Blueprint describe() {
        return Blueprint.named("blog", BlogBinding.class)
                .prefix("/blog")
                .entities(PostBody.class, PostSource.class, PictureSource.class, OldAddress.class)
                .add(
                        PostController.class,
                        PostEditorController.class,
                        BlogFeedResource.class,
                        PostKind.class,
                        SamplePosts.class,
                        MissingPostExceptionMapper.class)
                .addAppWide(OldAddressRedirectFilter.class)
                .commands(
                        "Bring a blog in.",
                        ImportWordPressCommand.class,
                        ImportGhostCommand.class,
                        ImportMarkdownCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Blog"), ".index"))
                .with(new NavItem(NavItem.Place.CREATE, mark("Post"), ".write"))
                .with(new NavItem(NavItem.Place.ACCOUNT, mark("Drafts"), ".drafts"))
                .extend(
                        "imports",
                        Blueprint.named("blog", ImporterBinding.class)
                                .add(WordPressImporter.class, GhostImporter.class))
                .extend(
                        "api.v2",
                        Blueprint.named("posts", BlogBinding.class)
                                .prefix("/posts")
                                .add(PostsResource.class, PostRevisionsResource.class, PostImportsResource.class))
                .extend(
                        "api.v1",
                        Blueprint.named("posts", BlogBinding.class)
                                .prefix("/posts")
                                .add(PostsV1Resource.class));
    }
}
