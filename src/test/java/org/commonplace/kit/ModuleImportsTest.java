package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ModuleImportsTest {
    @Test
    void knownImportsGetHashedRelativeUrlsAndNothingElseChanges() {
        Map<String, String> known = Map.of(
                "editor/b.mjs", "editor/b.mjs?v=1", "main/c.mjs", "main/c.mjs?v=2", "lib", "webjars/lib/index.js?v=3");

        String linked = ModuleImports.rewrite("editor/a.mjs", """
            import { b } from './b.mjs';
            import '../main/c.mjs';
            import {
              d
            } from "lib";
            import e from 'unknown';
            const text = "import f from 'lib'";
            """, name -> Optional.ofNullable(known.get(name)));

        assertThat(linked).isEqualTo("""
            import { b } from '../editor/b.mjs?v=1';
            import '../main/c.mjs?v=2';
            import {
              d
            } from "../webjars/lib/index.js?v=3";
            import e from 'unknown';
            const text = "import f from 'lib'";
            """);
    }
}
