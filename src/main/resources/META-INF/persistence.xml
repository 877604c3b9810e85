<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
    version="3.0">
  <persistence-unit name="commonplace">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <jta-data-source>java:app/jdbc/commonplace</jta-data-source>
    <!-- Listed because Hibernate 7 does not scan. Blueprints name their own entities in their descriptors. -->
    <class>org.commonplace.core.membership.AccountLink</class>
    <class>org.commonplace.core.audit.AuditEvent</class>
    <class>org.commonplace.core.social.Block</class>
    <class>org.commonplace.core.account.Credential</class>
    <class>org.commonplace.core.social.Follow</class>
    <class>org.commonplace.core.membership.Invite</class>
    <class>org.commonplace.core.signin.SignInFailure</class>
    <class>org.commonplace.core.signin.UsedToken</class>
    <class>org.commonplace.core.totp.TotpSetup</class>
    <class>org.commonplace.core.submission.FormSubmission</class>
    <class>org.commonplace.core.account.User</class>
    <class>org.commonplace.core.discussion.Comment</class>
    <class>org.commonplace.core.discussion.EntryLike</class>
    <class>org.commonplace.core.entry.Entry</class>
    <class>org.commonplace.core.entry.EntryText</class>
    <class>org.commonplace.core.job.Job</class>
    <class>org.commonplace.core.media.Media</class>
    <class>org.commonplace.core.media.MediaUse</class>
    <class>org.commonplace.core.notification.Notification</class>
    <class>org.commonplace.core.notification.NotificationPreference</class>
    <class>org.commonplace.core.search.SearchTerm</class>
    <class>org.commonplace.core.site.SiteProfile</class>
    <class>org.commonplace.core.backup.schedule.BackupSchedule</class>
    <class>org.commonplace.core.appearance.LogoImage</class>
    <class>org.commonplace.core.group.MemberGroup</class>
    <class>org.commonplace.core.group.GroupMember</class>
    <class>org.commonplace.core.group.EntryGroup</class>
    <class>org.commonplace.core.audience.AudienceChoice</class>
    <class>org.commonplace.core.visit.HomeVisit</class>
    <class>org.commonplace.core.digest.DigestSubscription</class>
    <class>org.commonplace.core.version.EarlierVersion</class>
    <class>org.commonplace.core.push.PushKeys</class>
    <class>org.commonplace.core.push.PushSubscription</class>
    <class>org.commonplace.core.media.CommentMediaUse</class>
    <class>org.commonplace.core.imports.Import</class>
    <class>org.commonplace.core.imports.ImportItem</class>
    <class>org.commonplace.core.imports.ImportedEntry</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.jdbc.batch_size" value="50"/>
      <!-- What a page of rows refers to loads in one query. -->
      <property name="hibernate.default_batch_fetch_size" value="128"/>
      <!-- For a limit in a query's text, which WildFly would refuse as no JPQL. -->
      <property name="hibernate.jpa.compliance.query" value="false"/>
      <!-- Each size of page is a query of its own, and a translated one takes some 100 KB. -->
      <property name="hibernate.query.plan_cache_max_size" value="400"/>
      <!-- WildFly otherwise starts the unit before it has read the data source's annotation. -->
      <property name="wildfly.jpa.twophasebootstrap" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
