<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
    version="6.0">
  <request-character-encoding>UTF-8</request-character-encoding>

  <!-- WildFly would switch from JSON-B to Jackson on finding a Jackson annotation in any library. -->
  <context-param>
    <param-name>resteasy.preferJacksonOverJsonB</param-name>
    <param-value>false</param-value>
  </context-param>

  <!-- Declared here so that the factory's filters run before any that a blueprint declares by annotation. -->
  <filter>
    <filter-name>commonplace</filter-name>
    <filter-class>org.commonplace.app.CompositeServletFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>commonplace</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>server-errors</servlet-name>
    <servlet-class>org.commonplace.web.error.ServerErrorServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>server-errors</servlet-name>
    <url-pattern>/WEB-INF/error</url-pattern>
  </servlet-mapping>
  <mime-mapping>
    <extension>mjs</extension>
    <mime-type>text/javascript</mime-type>
  </mime-mapping>
  <error-page>
    <location>/WEB-INF/error</location>
  </error-page>
</web-app>
