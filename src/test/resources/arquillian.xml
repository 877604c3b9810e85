<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <!--
    Each container is a Payara Micro process, which starts only when something is deployed to it. SharedDeployment sets the properties.
    Without clusterEnabled, the adapter passes an option that starts Hazelcast in spite of the one that switches it off.
  -->
  <group qualifier="payara-micro" default="true">
    <!-- The plain WAR, for SiteTest. -->
    <container qualifier="site">
      <configuration>
        <property name="microJar">${test.micro}</property>
        <property name="cmdOptions">${test.site.jvm}</property>
        <property name="extraMicroOptions">${test.site.micro}</property>
        <property name="randomHttpPort">false</property>
        <property name="autoBindHttp">false</property>
        <property name="outputToConsole">false</property>
        <property name="clusterEnabled">true</property>
      </configuration>
    </container>
    <!-- The WAR with extensions, for KitTest. -->
    <container qualifier="kit">
      <configuration>
        <property name="microJar">${test.micro}</property>
        <property name="cmdOptions">${test.kit.jvm}</property>
        <property name="extraMicroOptions">${test.kit.micro}</property>
        <property name="randomHttpPort">false</property>
        <property name="autoBindHttp">false</property>
        <property name="outputToConsole">false</property>
        <property name="clusterEnabled">true</property>
      </configuration>
    </container>
    <!-- The deployment of a test that runs inside the server. -->
    <container qualifier="services" default="true">
      <configuration>
        <property name="microJar">${test.micro}</property>
        <property name="cmdOptions">${test.services.jvm}</property>
        <property name="extraMicroOptions">${test.services.micro}</property>
        <property name="randomHttpPort">false</property>
        <property name="autoBindHttp">false</property>
        <property name="outputToConsole">false</property>
        <property name="clusterEnabled">true</property>
      </configuration>
    </container>
  </group>
</arquillian>
