package org.commonplace.blueprints.photos;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.PublishOptions;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.picture.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "upload", description = "Publish pictures and videos, each as a photo.")
final class PhotoUploadCommand extends ApiCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A picture, a video, or a folder to search for pictures.")
    List<Path> paths = List.of();

    @Option(
            names = "--album",
            paramLabel = "TITLE",
            description = "The author's album of this title, which is made if there is none.")
    String album = "";

    @Option(names = "--title", paramLabel = "TITLE", description = "For each of them.")
    String title = "";

    @Option(names = "--alt", paramLabel = "TEXT", description = "What they show, for those who cannot see them.")
    String alt = "";

    @Option(names = "--tags", paramLabel = "TAGS", description = "With commas between them.")
    String tags = "";

    @Option(names = "--videos", description = "Also take the videos in folders.")
    boolean videos;

    @Option(names = "--skip-duplicates", description = "Leave out a file that the author has uploaded before.")
    boolean skipDuplicates;

    @Mixin
    PublishOptions publishing = new PublishOptions();

    @Override
    protected void run(SiteClient caller, Terminal terminal) throws IOException {
        BatchReport report = new BatchReport(terminal);
        List<Path> files = findPictures(report);
        SiteClient site = publishing.verifiedClient(caller);
        Map<String, String> fields = Map.of(
                "title",
                title,
                "alt",
                alt,
                "tags",
                tags,
                "visibility",
                publishing.visibility().orElse(""),
                "duplicates",
                skipDuplicates ? "skip" : "",
                "album_id",
                album.isBlank() ? "" : findOrCreateAlbum(site));
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            terminal.progress("Uploading %d of %d".formatted(i + 1, files.size()));
            report.attempt(file.toString(), () -> upload(site, file, fields, report));
        }
        report.finish();
    }

    private static void upload(SiteClient site, Path file, Map<String, String> fields, BatchReport report)
            throws IOException {
        try {
            report.succeeded("photo", file.toString(), site.uploadInParts("photos", file, fields), List.of());
        } catch (CommandFailedException failure) {
            if (failure.status() != 409
                    || !String.valueOf(failure.getMessage()).startsWith("You have uploaded this file before")) {
                throw failure;
            }
            report.skip(file.toString(), "uploaded before");
        }
    }

    private List<Path> findPictures(BatchReport report) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            try (Stream<Path> found = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                found.filter(Files::isRegularFile).sorted().forEach(file -> {
                    if (file.equals(path) || isPicture(String.valueOf(file.getFileName()))) {
                        files.add(file);
                    } else {
                        report.skip(file.toString(), "not named like a picture");
                    }
                });
            }
        }
        if (files.isEmpty()) {
            throw new CommandFailedException("There is no picture in " + paths.get(0));
        }
        return files;
    }

    /** Skips hidden files, because macOS may write a hidden file with a similar name beside each picture. */
    private boolean isPicture(String name) {
        return !name.startsWith(".") && (Format.isNamedLikeOne(name) || (videos && Format.isNamedLikeVideo(name)));
    }

    private String findOrCreateAlbum(SiteClient site) {
        String author = site.get("me").getString("username");
        return site.all("albums", "albums").stream()
                .filter(each -> each.getString("author").equals(author)
                        && each.getString("title").equals(album.strip()))
                .findFirst()
                .orElseGet(() -> site.post("albums", Map.of("title", album, "visibility", publishing.visibility())))
                .getJsonNumber("id")
                .toString();
    }
}
