<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <dependencies>
      <!-- The HTTP client asks for socket options that a deployment does not see by default. -->
      <module name="jdk.net"/>
      <!-- Krazo as plain modules: its subsystem needs a preview server, and sets itself up in every application. -->
      <module name="jakarta.mvc.api"/>
      <module name="org.eclipse.krazo.core" services="import" meta-inf="import" annotations="true"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
