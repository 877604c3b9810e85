package org.commonplace.testing;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.Retention;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Tests of the kit. Arquillian deploys the WAR for them with two extension jars in it, and the settings of {@link SubPathSiteTest}. */
@ArquillianTest
@Execution(ExecutionMode.SAME_THREAD)
public abstract class KitTest {
    protected static final String PUBLIC_URL = SubPathSiteTest.PUBLIC_URL;

    @Retention(RUNTIME)
    @interface KitSite {}

    @KitSite
    @ArquillianResource
    protected Site site;
}
