package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.blueprints.photos.imports.ImportInstagramCommand;
import org.commonplace.blueprints.photos.imports.ImportTakeoutCommand;
import org.commonplace.blueprints.photos.imports.InstagramImporter;
import org.commonplace.blueprints.photos.imports.TakeoutImporter;
import org.commonplace.blueprints.photos.model.AlbumBody;
import org.commonplace.blueprints.photos.model.FormerPlacement;
import org.commonplace.blueprints.photos.model.PhotoBody;
import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.feature.ImporterBinding;
import org.commonplace.web.page.NavItem;

public final class PhotosBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("photos", PhotosBinding.class)
                .prefix("/photos")
                .entities(PhotoBody.class, AlbumBody.class, FormerPlacement.class)
                .add(
                        PhotoController.class,
                        PhotoUploadController.class,
                        PhotoEditorController.class,
                        SelectionController.class,
                        AlbumController.class,
                        AlbumZipResource.class)
                .add(PhotoKind.class, AlbumKind.class, SamplePhotos.class, MissingPhotoExceptionMapper.class)
                .commands(
                        "Publish and import photos.",
                        PhotoUploadCommand.class,
                        ImportTakeoutCommand.class,
                        ImportInstagramCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Photos"), ".index"))
                .with(new NavItem(NavItem.Place.CREATE, mark("Photo"), ".choose"))
                .extend(
                        "imports",
                        Blueprint.named("photos", ImporterBinding.class)
                                .add(TakeoutImporter.class, InstagramImporter.class))
                .extend(
                        "api.v2",
                        Blueprint.named("photos", PhotosBinding.class)
                                .prefix("/photos")
                                .add(PhotosResource.class))
                .extend(
                        "api.v2",
                        Blueprint.named("albums", PhotosBinding.class)
                                .prefix("/albums")
                                .add(AlbumsResource.class));
    }
}
