<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <exclusions>
      <!-- The server's older Jackson annotations would hide those in the WAR, which WebAuthn4J needs. The provider exports them too. -->
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
    </exclusions>
    <dependencies>
      <!-- The HTTP client uses socket options from this module, which a deployment cannot access by default. -->
      <module name="jdk.net"/>
      <!-- Krazo is used as plain modules, because its subsystem needs a preview server and activates itself in every application. -->
      <module name="jakarta.mvc.api"/>
      <module name="org.eclipse.krazo.core" services="import" meta-inf="import" annotations="true"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
