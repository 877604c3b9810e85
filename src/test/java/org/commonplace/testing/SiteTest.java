package org.commonplace.testing;

import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Base class for tests that share one running site. Each test creates the members that it needs, so the tests are independent. */
@ArquillianTest
@Execution(ExecutionMode.SAME_THREAD)
public abstract class SiteTest {

    @ArquillianResource
    protected Site site;
}
