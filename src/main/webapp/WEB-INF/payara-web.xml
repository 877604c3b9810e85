<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN" "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <!-- Without this setting, Payara's own, older H2 would hide the one in the WAR. -->
  <class-loader delegate="false"/>
  <!-- These libraries have no beans, and scanning them would take seconds. An extension's jar is still scanned. -->
  <scanning-exclude>accessors-smart-*</scanning-exclude>
  <scanning-exclude>apache-mime4j-*</scanning-exclude>
  <scanning-exclude>asm-*</scanning-exclude>
  <scanning-exclude>autolink-*</scanning-exclude>
  <scanning-exclude>caffeine-*</scanning-exclude>
  <scanning-exclude>chart.js-*</scanning-exclude>
  <scanning-exclude>common-image-*</scanning-exclude>
  <scanning-exclude>common-io-*</scanning-exclude>
  <scanning-exclude>common-lang-*</scanning-exclude>
  <scanning-exclude>commonmark-*</scanning-exclude>
  <scanning-exclude>commons-codec-*</scanning-exclude>
  <scanning-exclude>commons-io-*</scanning-exclude>
  <scanning-exclude>commons-lang3-*</scanning-exclude>
  <scanning-exclude>content-type-*</scanning-exclude>
  <scanning-exclude>flyway-*</scanning-exclude>
  <scanning-exclude>h2-*</scanning-exclude>
  <scanning-exclude>highlightjs-*</scanning-exclude>
  <scanning-exclude>httpclient5-*</scanning-exclude>
  <scanning-exclude>httpcore5-*</scanning-exclude>
  <scanning-exclude>ical4j-*</scanning-exclude>
  <scanning-exclude>icu4j-*</scanning-exclude>
  <scanning-exclude>imageio-*</scanning-exclude>
  <scanning-exclude>jackson-*</scanning-exclude>
  <scanning-exclude>java-diff-utils-*</scanning-exclude>
  <scanning-exclude>jcip-annotations-*</scanning-exclude>
  <scanning-exclude>jdom2-*</scanning-exclude>
  <scanning-exclude>json-smart-*</scanning-exclude>
  <scanning-exclude>jsoup-*</scanning-exclude>
  <scanning-exclude>jspecify-*</scanning-exclude>
  <scanning-exclude>jte-runtime-*</scanning-exclude>
  <scanning-exclude>kotlin-stdlib-*</scanning-exclude>
  <scanning-exclude>lang-tag-*</scanning-exclude>
  <scanning-exclude>lucene-*</scanning-exclude>
  <scanning-exclude>metadata-extractor-*</scanning-exclude>
  <scanning-exclude>nimbus-jose-jwt-*</scanning-exclude>
  <scanning-exclude>oauth2-oidc-sdk-*</scanning-exclude>
  <scanning-exclude>password4j-*</scanning-exclude>
  <scanning-exclude>picocli-*</scanning-exclude>
  <scanning-exclude>postgresql-*</scanning-exclude>
  <scanning-exclude>rome-*</scanning-exclude>
  <scanning-exclude>slf4j-*</scanning-exclude>
  <scanning-exclude>snakeyaml-*</scanning-exclude>
  <scanning-exclude>threeten-extra-*</scanning-exclude>
  <scanning-exclude>tomlj-*</scanning-exclude>
  <scanning-exclude>webauthn4j-*</scanning-exclude>
  <scanning-exclude>xmpcore-*</scanning-exclude>
  <scanning-exclude>zxcvbn-*</scanning-exclude>
</payara-web-app>
