package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.commonplace.blueprints.photos.model.AlbumChange;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.core.Disk;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.Upload;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.entry.Samples;

/** Creates the sample photos. The pictures are drawn in code, so the WAR needs no image files for them. */
@PhotosBinding
@ApplicationScoped
public class SamplePhotos implements Samples {
    private static final int WIDTH = 1500;
    private static final int HEIGHT = 1000;
    private static final int RIDGES = 5;

    @Inject
    PhotoService photoService;

    @Inject
    AlbumService albums;

    @Inject
    MediaFolder folder;

    private record Scene(String title, Color sky, Color horizon, Color ground) {}

    @Override
    public Map<Entry, String> add(Cast cast) {
        Entry album = albums.create(
                        cast.walker(),
                        AlbumChange.of(
                                "One day on the ridge",
                                "Drawn by a program, as samples.",
                                Samples.tagged("walks").orElseThrow(),
                                AudienceForm.NONE,
                                true))
                .entry();
        return Map.of(
                photo(album, new Scene("Dawn", new Color(0x6f86b8), new Color(0xffd9b0), new Color(0x2f3350))), "",
                photo(album, new Scene("Noon", new Color(0x5fa8e0), new Color(0xe6f3ee), new Color(0x23503a))), "",
                photo(album, new Scene("Dusk", new Color(0x3b2c5e), new Color(0xf59a62), new Color(0x1c1428))),
                        "Worth the climb.");
    }

    private Entry photo(Entry album, Scene scene) {
        Path file = folder.newUploadPath();
        try {
            Disk.call(() -> ImageIO.write(draw(scene), "png", file.toFile()));
            return photoService
                    .create(
                            album.author(),
                            new Upload(
                                    scene.title() + ".png", file, file.toFile().length()),
                            PhotoChange.fromFields(
                                    scene.title(),
                                    "A drawing of five ridges, each darker than the one behind",
                                    TAG + ",walks",
                                    AudienceForm.NONE,
                                    String.valueOf(album.id()),
                                    ""))
                    .entry();
        } finally {
            Disk.delete(file);
        }
    }

    private static BufferedImage draw(Scene scene) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        double shift = scene.title().hashCode() % 100;
        for (int x = 0; x < WIDTH; x++) {
            for (int y = 0; y < HEIGHT; y++) {
                image.setRGB(
                        x,
                        y,
                        mix(scene.sky(), scene.horizon(), Math.min(1, y / (HEIGHT * 0.5)))
                                .getRGB());
            }
            for (int ridge = 1; ridge <= RIDGES; ridge++) {
                double along = x / 260.0 + shift * ridge;
                double top = 340
                        + ridge * 105
                        + 48 * Math.sin(along)
                        + 22 * Math.sin(along * 2.3)
                        + 7 * Math.sin(along * 6.1);
                Color colour = mix(scene.horizon(), scene.ground(), (double) ridge / RIDGES);
                image.setRGB(
                        x,
                        (int) top,
                        mix(colour, new Color(image.getRGB(x, (int) top)), top % 1)
                                .getRGB());
                for (int y = (int) top + 1; y < HEIGHT; y++) {
                    image.setRGB(x, y, colour.getRGB());
                }
            }
        }
        return image;
    }

    private static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) (from.getRed() + (to.getRed() - from.getRed()) * share),
                (int) (from.getGreen() + (to.getGreen() - from.getGreen()) * share),
                (int) (from.getBlue() + (to.getBlue() - from.getBlue()) * share));
    }
}
