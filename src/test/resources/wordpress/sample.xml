<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/"
     xmlns:excerpt="http://wordpress.org/export/1.2/excerpt/" xmlns:wp="http://wordpress.org/export/1.2/">
<channel>
  <title>A sample blog</title>
  <link>{home}</link>
  <wp:wxr_version>1.2</wp:wxr_version>
  <wp:author>
    <wp:author_id>3</wp:author_id>
    <wp:author_login>sample_baker{run}</wp:author_login>
    <wp:author_email>sample_baker{run}@example.org</wp:author_email>
    <wp:author_display_name><![CDATA[Sample baker]]></wp:author_display_name>
  </wp:author>
  <item>
    <title>Crème &amp;amp; bread</title>
    <link>{home}/{run}/2020/05/cr%c3%a8me/</link>
    <dc:creator>sample_baker{run}</dc:creator>
    <content:encoded><![CDATA[One

Two, for @sample_admin

[caption id="attachment_9" width="300"]<img src="{home}/uploads/loaf-300x200.jpg" alt="A loaf"> Just baked[/caption]

<img src="{home}/uploads/gone.jpg" alt="Gone"> See <a href="{home}/{run}/contact/">the page</a>.]]></content:encoded>
    <wp:post_id>{run}1</wp:post_id>
    <wp:post_date>2020-05-01 09:00:00</wp:post_date>
    <wp:post_date_gmt>2020-05-01 07:00:00</wp:post_date_gmt>
    <wp:post_name>cr%c3%a8me</wp:post_name>
    <wp:status>publish</wp:status>
    <wp:post_type>post</wp:post_type>
    <category domain="category" nicename="uncategorized"><![CDATA[Uncategorized]]></category>
    <category domain="category" nicename="bread-cakes"><![CDATA[Bread / Cakes]]></category>
    <category domain="post_tag" nicename="rye"><![CDATA[Rye]]></category>
    <category domain="post_format" nicename="post-format-aside"><![CDATA[Aside]]></category>
    <wp:postmeta><wp:meta_key>_wp_old_slug</wp:meta_key><wp:meta_value>cream</wp:meta_value></wp:postmeta>
    <wp:comment>
      <wp:comment_id>2</wp:comment_id>
      <wp:comment_author>Sample baker</wp:comment_author>
      <wp:comment_date_gmt>2020-05-03 10:00:00</wp:comment_date_gmt>
      <wp:comment_content>Thank you.</wp:comment_content>
      <wp:comment_approved>1</wp:comment_approved>
      <wp:comment_user_id>3</wp:comment_user_id>
    </wp:comment>
    <wp:comment>
      <wp:comment_id>1</wp:comment_id>
      <wp:comment_author>Sample reader</wp:comment_author>
      <wp:comment_author_email>sample_baker{run}@example.org</wp:comment_author_email>
      <wp:comment_date_gmt>2020-05-02 10:00:00</wp:comment_date_gmt>
      <wp:comment_content><![CDATA[Looks <b>good</b>]]></wp:comment_content>
      <wp:comment_approved>1</wp:comment_approved>
      <wp:comment_user_id>0</wp:comment_user_id>
    </wp:comment>
    <wp:comment>
      <wp:comment_id>3</wp:comment_id>
      <wp:comment_content>Buy now</wp:comment_content>
      <wp:comment_approved>spam</wp:comment_approved>
    </wp:comment>
  </item>
  <item>
    <title>Contact</title>
    <link>{home}/{run}/contact/</link>
    <dc:creator>sample_baker{run}</dc:creator>
    <content:encoded><![CDATA[<!-- wp:paragraph --><p>Write
to us.</p><!-- /wp:paragraph -->]]></content:encoded>
    <wp:post_id>{run}2</wp:post_id>
    <wp:post_date_gmt>2019-01-01 00:00:00</wp:post_date_gmt>
    <wp:status>publish</wp:status>
    <wp:post_type>page</wp:post_type>
  </item>
  <item>
    <title>Half an idea</title>
    <dc:creator>sample_baker{run}</dc:creator>
    <wp:post_id>{run}3</wp:post_id>
    <wp:post_date>0000-00-00 00:00:00</wp:post_date>
    <wp:post_date_gmt>0000-00-00 00:00:00</wp:post_date_gmt>
    <wp:status>draft</wp:status>
    <wp:post_type>post</wp:post_type>
  </item>
  <item>
    <title>Later</title>
    <dc:creator>sample_baker{run}</dc:creator>
    <content:encoded>Soon</content:encoded>
    <wp:post_id>{run}4</wp:post_id>
    <wp:post_date_gmt>2099-01-01 00:00:00</wp:post_date_gmt>
    <wp:status>future</wp:status>
    <wp:post_type>post</wp:post_type>
  </item>
  <item>
    <title>Behind a password</title>
    <link>{home}/{run}/locked/</link>
    <dc:creator>sample_baker{run}</dc:creator>
    <content:encoded>Secret</content:encoded>
    <wp:post_id>{run}5</wp:post_id>
    <wp:post_date_gmt>2020-01-01 00:00:00</wp:post_date_gmt>
    <wp:status>publish</wp:status>
    <wp:post_password>sample</wp:post_password>
    <wp:post_type>post</wp:post_type>
  </item>
  <item>
    <title>Private</title>
    <dc:creator>sample_baker{run}</dc:creator>
    <content:encoded>Secret</content:encoded>
    <wp:post_id>{run}6</wp:post_id>
    <wp:post_date_gmt>2020-01-02 00:00:00</wp:post_date_gmt>
    <wp:status>private</wp:status>
    <wp:post_type>post</wp:post_type>
  </item>
  <item>
    <title>Binned</title>
    <wp:post_id>{run}7</wp:post_id>
    <wp:status>trash</wp:status>
    <wp:post_type>post</wp:post_type>
  </item>
  <item>
    <title>Home</title>
    <wp:post_id>8</wp:post_id>
    <wp:post_type>nav_menu_item</wp:post_type>
  </item>
  <item>
    <title>Loaf</title>
    <excerpt:encoded>Still warm</excerpt:encoded>
    <wp:post_id>9</wp:post_id>
    <wp:post_parent>{run}1</wp:post_parent>
    <wp:post_type>attachment</wp:post_type>
    <wp:attachment_url>{home}/uploads/loaf.jpg</wp:attachment_url>
  </item>
  <item>
    <title>Footer</title>
    <content:encoded><![CDATA[<!-- wp:paragraph --><p>Used again</p><!-- /wp:paragraph -->]]></content:encoded>
    <wp:post_id>10</wp:post_id>
    <wp:post_type>wp_block</wp:post_type>
  </item>
</channel>
</rss>
