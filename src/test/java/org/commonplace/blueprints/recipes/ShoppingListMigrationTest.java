package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.commonplace.core.database.Migrations;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;

class ShoppingListMigrationTest {
    @Test
    void eachListOfTheFirstReleaseBecomesItsMembersFirstListWithItsOrderScalesAndKeys() throws SQLException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:mem:shopping-list-migration");
        Migrations migrations = Migrations.of(List.of("recipes"));
        try (Connection connection = source.getConnection();
                Statement sql = connection.createStatement()) {
            migrations.apply(source, "core", "1");
            migrations.apply(source, "recipes", "1");
            sql.execute("""
                    set referential_integrity false;
                    insert into users (id, username, username_key, email, email_key, password_hash, display_name, bio, admin, disabled,
                        email_verified, created_at)
                    select x, x, x, x, x, '', '', '', false, false, false, now() from system_range(1, 3);
                    insert into recipes (id, description, makes, ingredients, steps, source_name, source_url, copied_author)
                    select x, '', '', '[]', '[]', '', '', '' from system_range(7, 8);
                    insert into planned_recipes (user_id, recipe_id, link_key, numerator, denominator)
                    values (3, 8, 'secret', 3, 2), (1, 7, null, 1, 1), (3, 7, null, 2, 1);""");
            migrations.apply(source, "core", "latest");
            migrations.apply(source, "recipes", "latest");
            ResultSet row = sql.executeQuery("""
                    select concat_ws(' ', l.user_id, r.added_by, r.recipe_id, r.link_key, r.numerator, r.denominator)
                    from shopping_lists l left join shopping_recipes r on r.list_id = l.id where l.first_list order by l.id, r.id""");
            List<String> rows = new ArrayList<>();
            while (row.next()) {
                rows.add(row.getString(1));
            }
            assertThat(rows).containsExactly("1 1 7 1 1", "3 3 8 secret 3 2", "3 3 7 2 1");
        }
    }
}
