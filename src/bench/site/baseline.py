"""The pages and API routes that the benchmark asks for, as one would write them in Flask, on Commonplace's tables."""
import hashlib
import hmac
import os
import re
import secrets
import uuid
from base64 import urlsafe_b64encode
from collections import Counter
from datetime import datetime, timezone

from flask import Flask, abort, jsonify, render_template, request, url_for
from flask_login import LoginManager, UserMixin, current_user, login_required
from flask_sqlalchemy import SQLAlchemy
from markdown_it import MarkdownIt
from sqlalchemy import and_, func, or_, select
from sqlalchemy.dialects.postgresql import insert
from sqlalchemy.orm import joinedload

app = Flask(__name__)
app.config.update(SQLALCHEMY_DATABASE_URI=os.environ["DATABASE_URL"], SECRET_KEY="benchmark",
                  SQLALCHEMY_ENGINE_OPTIONS={"connect_args": {"options": "-c jit=off -c max_parallel_workers_per_gather=0"}})
db = SQLAlchemy(app)
logins = LoginManager(app)
markdown = MarkdownIt("js-default")
with app.app_context():
    db.reflect()
tables = db.metadata.tables
follows, blocks, likes, notifications = (tables[name] for name in ("follows", "blocks", "likes", "notifications"))


class User(UserMixin, db.Model):
    __table__ = tables["users"]


class Tag(db.Model):
    __table__ = tables["entry_tags"]


class Body(db.Model):
    __table__ = tables["posts"]


class Text(db.Model):
    __table__ = tables["entry_texts"]


class Comment(db.Model):
    __table__ = tables["comments"]
    author = db.relationship(User, lazy="joined", innerjoin=True)


class Entry(db.Model):
    __table__ = tables["entries"]
    author = db.relationship(User, lazy="joined", innerjoin=True)
    tags = db.relationship(Tag)
    body = db.relationship(Body, uselist=False)
    text = db.relationship(Text, uselist=False)


def now():
    return datetime.now(timezone.utc)


@logins.request_loader
def member_of(sent):
    secret = sent.headers.get("Authorization", "")[7:] or sent.cookies.get("commonplace_session")
    if not secret:
        return None
    digest = urlsafe_b64encode(hashlib.sha256(secret.encode()).digest()).rstrip(b"=").decode()
    credentials = tables["credentials"].c
    return User.query.filter(credentials.user_id == User.id, credentials.secret_hash == digest, credentials.expires_at > now()).first()


def visible():
    current = and_(Entry.published_at <= now(), or_(Entry.expires_at.is_(None), Entry.expires_at > now()))
    if not current_user.is_authenticated:
        return Entry.query.filter(current, Entry.visibility == "PUBLIC")
    me = current_user.id
    accepted = select(follows.c.followed_id).where(follows.c.follower_id == me, follows.c.accepted)
    addressed, joined = tables["entry_groups"].c, tables["group_members"].c
    in_group = select(addressed.id).where(addressed.entry_id == Entry.id, joined.group_id == addressed.group_id, joined.user_id == me).exists()
    return Entry.query.filter(
        current,
        or_(Entry.visibility.in_(["PUBLIC", "MEMBERS"]), Entry.author_id == me, and_(Entry.visibility == "FOLLOWERS", Entry.author_id.in_(accepted)),
            and_(Entry.visibility == "GROUPS", in_group)),
        Entry.author_id.notin_(select(blocks.c.blocker_id).where(blocks.c.blocked_id == me)),
        Entry.author_id.notin_(select(blocks.c.blocked_id).where(blocks.c.blocker_id == me)))


def newest(query, count):
    return query.order_by(Entry.published_at.desc(), Entry.id.desc()).limit(count).all()


def paged(query):
    """Counts without the subquery that paginate() would wrap round it."""
    query = query.filter(Entry.kind == "post")
    return newest(query, 10), query.with_entities(func.count(Entry.id)).scalar()


def page(template, entries, **values):
    ids = [entry.id for entry in entries]

    def counts(table, *conditions):
        return dict(db.session.query(table.c.entry_id, func.count()).filter(table.c.entry_id.in_(ids), *conditions).group_by(table.c.entry_id))

    if current_user.is_authenticated:
        values.update(
            liked=counts(likes, likes.c.user_id == current_user.id),
            unread=db.session.query(func.count()).filter(notifications.c.recipient_id == current_user.id, notifications.c.unread).scalar(),
            csrf=hmac.new(app.secret_key.encode(), request.cookies["commonplace_session"].encode(), "sha256").hexdigest())
    return render_template(template, entries=entries, likes=counts(likes), comments=counts(Comment.__table__), **values)


@app.get("/blog/")
def blog():
    entries, total = paged(visible())
    return page("list.html", entries, pages=-(-total // 10))


@app.get("/timeline/")
@login_required
def timeline():
    followed = Entry.author_id.in_(select(follows.c.followed_id).where(follows.c.follower_id == current_user.id))
    return page("list.html", newest(visible().filter(or_(Entry.author_id == current_user.id, followed)), 20))


@app.get("/")
@login_required
def home():
    """The home page of a private site, which records the visit."""
    visits = tables["home_visits"]
    db.session.execute(insert(visits).values(id=current_user.id, previous_at=now(), latest_at=now()).on_conflict_do_update(
        index_elements=["id"], set_=dict(previous_at=visits.c.latest_at, latest_at=now())))
    entries, total = paged(visible())
    answer = page("list.html", entries, pages=-(-total // 10))
    db.session.commit()
    return answer


@app.get("/blog/post/<int:id>")
@app.get("/blog/post/<int:id>/<slug>")
def post(id, slug=None):
    entry = visible().options(joinedload(Entry.body)).filter(Entry.id == id).first_or_404()
    return page("post.html", [entry], remarks=Comment.query.filter_by(entry_id=id).order_by(Comment.created_at, Comment.id).limit(50).all())


@app.get("/blog/feed.atom")
def feed():
    entries = newest(visible().options(joinedload(Entry.body)).filter(Entry.kind == "post"), 20)
    return render_template("feed.xml", entries=entries), {"Content-Type": "application/atom+xml"}


def as_json(entry):
    return dict(
        id=entry.id, kind=entry.kind, title=entry.title, author=entry.author.username, visibility=entry.visibility.lower(),
        tags=entry.tag_line.split(), url=url_for("post", id=entry.id, slug=entry.slug, _external=True),
        created_at=entry.created_at.isoformat(), updated_at=entry.updated_at.isoformat(), content=entry.body.content,
        content_html=entry.body.content_html, status="published", publish_at=entry.published_at.isoformat())


@app.get("/api/v2/posts")
def posts():
    entries, total = paged(visible().options(joinedload(Entry.body)))
    return jsonify(posts=[as_json(entry) for entry in entries], total=total, pages=-(-total // 10), current_page=1, next=url_for("posts", page=2, _external=True))


@app.post("/api/v2/posts")
@login_required
def create():
    """Writes the same rows as Commonplace, search terms included, but does not stem them."""
    title, content = request.json["title"], request.json["content"]
    if not 0 < len(title) <= 300 or not 0 < len(content) <= 1_000_000:
        abort(400)
    html = markdown.render(content)
    words = re.sub("<[^>]*>", "", html)
    entry = Entry(
        uuid=str(uuid.uuid4()), kind="post", author=current_user._get_current_object(), title=title, slug=re.sub(r"\W+", "-", title.lower()),
        summary=words[:240], visibility="PUBLIC", link_secret=secrets.token_urlsafe(16), created_at=now(), updated_at=now(), published_at=now(),
        version=1, announced=True, tag_line=" ".join(request.json.get("tags", [])),
        tags=[Tag(place=place, tag=tag) for place, tag in enumerate(request.json.get("tags", []))],
        body=Body(content=content, content_html=html, characters=len(content) + len(html)), text=Text(words=words, mentions=""))
    db.session.add(entry)
    db.session.flush()
    terms = Counter(re.findall(r"\w+", " ".join([title, words, *request.json.get("tags", [])]).lower()))
    db.session.execute(tables["search_terms"].insert(), [dict(term=term, entry_id=entry.id, weight=count) for term, count in terms.items()])
    answer = as_json(entry)
    db.session.commit()
    return answer, 201


def notify(entry, topic, **values):
    if entry.author_id != current_user.id:
        db.session.execute(notifications.insert().values(
            recipient_id=entry.author_id, actor_id=current_user.id, topic=topic, entry_id=entry.id, shown=True, unread=True, created_at=now(), **values))


@app.route("/api/v2/entries/<int:id>/like", methods=["PUT", "DELETE"])
@login_required
def like(id):
    entry = visible().filter(Entry.id == id).first_or_404()
    if request.method == "DELETE":
        db.session.execute(likes.delete().where(likes.c.entry_id == id, likes.c.user_id == current_user.id))
        db.session.execute(notifications.delete().where(notifications.c.entry_id == id, notifications.c.actor_id == current_user.id, notifications.c.topic == "LIKE"))
    elif db.session.execute(insert(likes).values(entry_id=id, user_id=current_user.id, created_at=now()).on_conflict_do_nothing()).rowcount:
        notify(entry, "LIKE")
    db.session.commit()
    return "", 204


@app.post("/api/v2/entries/<int:id>/comments")
@login_required
def add_comment(id):
    entry, content = visible().filter(Entry.id == id).first_or_404(), request.json["content"]
    comment = Comment(entry_id=id, author_id=current_user.id, guest="", content=content, content_html=markdown.render(content), created_at=now())
    db.session.add(comment)
    db.session.flush()
    notify(entry, "COMMENT", comment_id=comment.id)
    answer = dict(id=comment.id, author=current_user.username, content=content, content_html=comment.content_html, created_at=comment.created_at.isoformat())
    db.session.commit()
    return answer, 201
