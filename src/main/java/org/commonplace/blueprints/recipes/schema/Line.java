package org.commonplace.blueprints.recipes.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds one ingredient or step. The group is the heading that it is listed under. */
public record Line(String text, @Nullable String group) {
    public record Group(@Nullable String heading, List<Line> lines) {}

    /** Groups consecutive lines that have the same heading. */
    public static List<Group> grouped(List<Line> lines) {
        List<Group> groups = new ArrayList<>();
        for (Line line : lines) {
            if (groups.isEmpty()
                    || !Objects.equals(groups.get(groups.size() - 1).heading(), line.group)) {
                groups.add(new Group(line.group, new ArrayList<>()));
            }
            groups.get(groups.size() - 1).lines().add(line);
        }
        return groups;
    }
}
