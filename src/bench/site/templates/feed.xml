<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Baseline</title>
  <id>{{ url_for("feed", _external=True) }}</id>
  <updated>{{ entries[0].updated_at.isoformat() }}</updated>
  {% for entry in entries %}
  <entry>
    <title>{{ entry.title }}</title>
    <link href="{{ url_for('post', id=entry.id, slug=entry.slug, _external=True) }}"/>
    {% for tag in entry.tag_line.split() %}<category term="{{ tag }}"/>{% endfor %}
    <author><name>{{ entry.author.display_name }}</name><uri>{{ request.host_url }}users/{{ entry.author.username }}</uri></author>
    <id>urn:uuid:{{ entry.uuid }}</id>
    <updated>{{ entry.updated_at.isoformat() }}</updated>
    <published>{{ entry.published_at.isoformat() }}</published>
    <content type="html">{{ entry.body.content_html }}</content>
  </entry>
  {% endfor %}
</feed>
