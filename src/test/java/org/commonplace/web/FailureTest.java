package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.commonplace.core.Refusal;
import org.junit.jupiter.api.Test;

class FailureTest {
    @Test
    void everyRefusalHasAStatus() {
        assertThat(Set.<Class<?>>copyOf(Failure.STATUSES.keySet()))
                .containsExactlyInAnyOrder(Refusal.class.getPermittedSubclasses());
    }
}
