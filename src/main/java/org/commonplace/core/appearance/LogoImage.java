package org.commonplace.core.appearance;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.picture.LogoSize;

/** One copy of the site's logo. */
@Entity
@Table(name = "logo_images")
public class LogoImage {
    @Id
    private String name;

    private byte[] content;

    protected LogoImage() {}

    LogoImage(LogoSize size, byte[] content) {
        this.name = size.fileName();
        this.content = content;
    }

    byte[] content() {
        return content;
    }
}
