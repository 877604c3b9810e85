package org.commonplace.blueprints.recipes.amount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Parses lines from three publishers, labelled by Tom Strange for his ingredient-parser. The test is skipped if the data is missing. */
class IngredientDataSetTest {
    private static final Path SAMPLE =
            Path.of(System.getProperty("test.data", "../shared/data"), "ingredients/sample.csv");
    private static final Pattern ROW = Pattern.compile("\\w+,\\d+,(?:\"((?:[^\"]|\"\")*)\"|([^,]*)),.*,([\\d.]+)");

    @Test
    void linesWithOneAmountGiveTheLabelledQuantity() throws IOException {
        assumeTrue(Files.exists(SAMPLE), "The public ingredient lines are not at " + SAMPLE);
        List<Matcher> rows = Files.readAllLines(SAMPLE).stream()
                .map(ROW::matcher)
                .filter(Matcher::matches)
                .toList();
        List<String> misread = new ArrayList<>();
        for (Matcher row : rows) {
            String line = row.group(1) == null ? row.group(2) : row.group(1).replace("\"\"", "\"");
            double labelled = Double.parseDouble(row.group(3));
            if (Ingredient.parse(line)
                    .amount()
                    .filter(amount ->
                            amount.high() == null && Math.abs(amount.low().value() - labelled) < 0.002)
                    .isEmpty()) {
                misread.add(line);
            }
        }
        assertThat(rows).hasSize(307);
        assertThat(misread).hasSizeLessThanOrEqualTo(rows.size() * 2 / 100);
    }
}
