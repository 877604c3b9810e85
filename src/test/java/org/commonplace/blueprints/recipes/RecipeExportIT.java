package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SampleExport.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipeExportIT extends SubPathSiteTest {
    @Test
    void eachProductsExportIsKnownByItsContentAndImportedOnce(@TempDir Path directory) throws IOException {
        TestMember member = site.newMember();
        byte[] picture = SampleImages.jpeg(40, 30);
        List<Object> arguments =
                new ArrayList<>(List.of("recipes", "import", "--as", member.username(), "--visibility", "public"));
        List<SampleExport> exports = List.of(
                new SampleExport()
                        .with(
                                "top/x.paprikarecipe",
                                SampleExport.gzip(json(
                                        "{'name': 'Paprika', 'uid': '1', 'created': '2019-01-02 03:04:05', 'ingredients': '1 egg', 'photo_data': '%s'}",
                                        Base64.getEncoder().encodeToString(picture)))),
                new SampleExport()
                        .with(
                                "recipes/m/m.json",
                                json(
                                        "{'name': 'Mealie', 'slug': 'm', 'recipe_ingredient': [{'note': '1 egg'}], 'settings': {'public': false}}"))
                        .with("recipes/m/images/original.jpg", picture)
                        .with("recipes/m/images/min-original.jpg", picture),
                new SampleExport()
                        .with(
                                "7.zip",
                                new SampleExport()
                                        .with(
                                                "recipe.json",
                                                json("{'name': 'Tandoor', 'steps': [{'instruction': 'Stir'}]}"))
                                        .with("image.jpeg", picture)
                                        .zip()),
                new SampleExport()
                        .with("N/recipe.json", json("{'name': 'Nextcloud', 'recipeIngredient': ['1 egg']}"))
                        .with("N/full.jpg", picture)
                        .with("N/thumb.jpg", picture));
        for (SampleExport export : exports) {
            arguments.add(Files.write(directory.resolve("export" + arguments.size()), export.zip()));
        }

        assertThat(cli().run(arguments.toArray()).expectSuccess().out())
                .contains("Took 4 pictures, 4 recipes.", "Visibility: 3 public, 1 members.")
                .doesNotContain("Skipped");

        TestResponse imports = member.api().get("/api/v2/imports");
        assertThat(imports.fieldOfEach("imports", "format"))
                .containsExactly("nextcloud", "tandoor", "mealie", "paprika");
        TestImport paprika = new TestImport(
                member.api(),
                "/api/v2/imports/"
                        + imports.json()
                                .getJsonArray("imports")
                                .getJsonObject(3)
                                .get("id"));
        assertThat(paprika.entry("recipes", "Paprika").string("created_at")).isEqualTo("2019-01-02T03:04:05Z");
        exports.forEach(export -> assertThat(
                        TestImport.run(member, Map.of(), export.zip()).lines("skipped"))
                .singleElement()
                .asString()
                .endsWith("imported before"));
    }

    @Test
    void aRemotePictureIsFetchedOnlyOnRequestAndABrokenRecipeStopsNothing() {
        try (MockSite other = new MockSite()) {
            String address = other.serve("/a.jpg", "image/jpeg", SampleImages.jpeg(40, 30));
            byte[] export = new SampleExport()
                    .with("A/recipe.json", "{\"name\":")
                    .with("B/recipe.json", json("{'name': 'B', 'recipeIngredient': ['1 egg'], 'image': '%s'}", address))
                    .zip();

            TestImport plain = TestImport.run(site.newMember(), Map.of("visibility", "private"), export);

            assertThat(plain.lines("failed")).singleElement().asString().contains("A/recipe.json", "cut short");
            assertThat(plain.lines("taken")).containsExactly("B: Its picture is on another site, and was not fetched");
            assertThat(other.requests()).isEmpty();
            assertThat(TestImport.run(site.newMember(), Map.of("visibility", "private", "fetch_media", true), export)
                            .counts())
                    .isEqualTo(Map.of("recipe", 1, "picture", 1));
        }
    }

    @Test
    void aSingleMealieRecipeHasItsPictureAndIsForMembersUnlessOneChooses() {
        TestImport done = TestImport.run(
                site.newMember(),
                Map.of(),
                new SampleExport()
                        .with(
                                "soup.json",
                                json(
                                        "{'name': 'Soup', 'slug': 'soup', 'recipe_ingredient': [{'note': '1 egg'}], 'settings': {'public': true}}"))
                        .with("original.jpg", SampleImages.jpeg(40, 30))
                        .zip());

        assertThat(done.counts()).isEqualTo(Map.of("recipe", 1, "picture", 1));
        assertThat(done.entry("recipes", "Soup").string("visibility")).isEqualTo("members");
    }
}
