package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@PhotosBinding
@ApplicationScoped
public class MissingPhotoExceptionMapper extends MissingEntryMapper {
    public MissingPhotoExceptionMapper() {
        super(
                "Photo or album not found",
                "It may have been deleted, or may be for other people. If someone sent you its link, check that you have all of it.",
                "See all photos");
    }
}
