package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@PhotosBinding
@ApplicationScoped
public class MissingPhotoExceptionMapper extends MissingEntryMapper {
    public MissingPhotoExceptionMapper() {
        super(
                msg("Photo or album not found"),
                msg(
                        "It may have been deleted, or may be for other people. If someone sent you its link, check that you have all of it."),
                msg("See all photos"));
    }
}
