package org.commonplace.testing;

import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Tests that share one running site. Each makes the members that it needs, so none depends on another. */
@ArquillianTest
@Execution(ExecutionMode.SAME_THREAD)
public abstract class SiteTest {

    @ArquillianResource
    protected Site site;
}
