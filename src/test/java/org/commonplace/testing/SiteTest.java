package org.commonplace.testing;

import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;

/** Tests that share one running site. Each makes the members that it needs, so none depends on another. */
@ArquillianTest
public abstract class SiteTest {

    @ArquillianResource
    protected Site site;
}
