"""The kinds of request that are measured, and the measuring."""
import json
import random
import re
import statistics
import subprocess
from typing import NamedTuple

from servers import HERE

MEMBERS = range(2, 52)
CONNECTIONS = 16
MIX = "A mix on a private site"


class Work(NamedTuple):
    """Requests are (path, headers, body), sent in turn. A path may start with its method. `like` names the work of the baseline that it is compared with."""
    name: str
    requests: list
    marker: str = "Sample post"
    like: str = ""
    is_cached: bool = False
    in_release: bool = True


def word(rank):
    return "z" + str(rank).translate(str.maketrans("0123456789", "bcfhkmnprt")) + "q"


def signed_in(member, kind):
    return {"Authorization": f"Bearer token-{member}"} if kind == "token" else {"Cookie": f"commonplace_session=session-{member}"}


def write(path, member, **fields):
    return path, signed_in(member, "token") | {"Content-Type": "application/json"}, json.dumps(fields)


def new_post(member, seed):
    dice = random.Random(seed)
    return write("/api/v2/posts", member, title="Written post", content=" ".join(word(int(20000 ** dice.random())) for _ in range(80)), tags=["new"])


def mix(posts):
    """Of 5,000 requests by 50 members, 90% read, 8% like or comment, and 2% post. Every like is taken back half a round later."""
    dice = random.Random(1)

    def recent():
        return dice.choice([id for id in range(posts - 100, posts + 1) if id % 20 not in (3, 7)])

    def read(member):
        path = dice.choice(["/", "/", "/blog/", f"/blog/post/{recent()}", f"/blog/post/{recent()}", "/api/v2/posts"])
        return path, signed_in(member, "token" if "api" in path else "session"), ""

    def half(method):
        requests = ([read(dice.choice(MEMBERS)) for _ in range(2250)]
                    + [(f"{method} /api/v2/entries/{id}/like", signed_in(member, "token"), "") for member, id in likes]
                    + [write(f"/api/v2/entries/{recent()}/comments", dice.choice(MEMBERS), content="Written comment") for _ in range(50)]
                    + [new_post(dice.choice(MEMBERS), dice.random()) for _ in range(50)])
        return dice.sample(requests, len(requests))

    likes = [(dice.choice(MEMBERS), recent()) for _ in range(150)]
    return Work(MIX, half("PUT") + half("DELETE"), "", MIX)


def all_work(posts):
    def members(path, kind):
        return [(path(member), signed_in(member, kind), "") for member in MEMBERS]

    public = {"list": ["/blog/"], "post": [f"/blog/post/{posts - 20 * n}" for n in range(50)], "feed": ["/blog/feed.atom"]}
    deep = posts // 10
    return [
        *(Work(f"Public {name}, cached", [(path, {}, "") for path in paths], like=f"Public {name}, uncached", is_cached=True) for name, paths in public.items()),
        *(Work(f"Public {name}, uncached", [(path + "?n={n}", {}, "") for path in paths], like=f"Public {name}, uncached") for name, paths in public.items()),
        Work("GET posts, token", members(lambda member: "/api/v2/posts", "token"), like="GET posts, token"),
        Work("Blog list, signed in", members(lambda member: "/blog/", "session"), "Sign out", "Blog list, signed in"),
        Work("Home timeline", members(lambda member: "/timeline/", "session"), like="Home timeline"),
        Work("Cursor page, 90% deep", members(lambda member: f"/api/v2/posts?page=2&cursor={(1577836800 + deep * 120) * 1000}_{deep}", "token")),
        Work("Search, one word", members(lambda member: f"/api/v2/search?q={word(member * 10)}", "token")),
        Work("Search, two words", members(lambda member: f"/api/v2/search?q={word(member)}+{word(member * 10 + 1)}", "token")),
        Work("Search, a word's beginning", members(lambda member: f"/api/v2/search?q={word(member * 10 + 100)[:-1]}", "token"), in_release=False),
        Work("POST a post", [new_post(member, member) for member in MEMBERS], "Written post", "POST a post"),
    ]


def shown(server, work):
    """The posts, authors and tags in an answer, for comparing two servers."""
    path, headers, _ = work.requests[0]
    body = server.get(path.replace("{n}", "0"), headers)
    return list(dict.fromkeys(re.findall(r"Sample post \d+", body))), set(re.findall(r"topic-[\d-]+|Page 1 of \d+|(?<=\"total\":)\d+", body))


def load(server, work, seconds, folder, connections=CONNECTIONS):
    def raw(path, headers, body):
        start = path if " " in path else f"{'POST' if body else 'GET'} {path}"
        lines = [f"{start} HTTP/1.1", f"Host: 127.0.0.1:{server.port}", *(f"{name}: {value}" for name, value in headers.items())]
        return "\r\n".join(lines + [f"Content-Length: {len(body)}"] * (not start.startswith("GET")) + ["", body])

    (folder / "requests").write_bytes("\0".join(raw(*request) for request in work.requests).encode())
    output = subprocess.check_output(["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout=30s", "-s", HERE / "load.lua",
                                      f"http://127.0.0.1:{server.port}", "--", folder / "requests", work.marker], text=True)
    result = json.loads(output.splitlines()[-1])
    if result["failed"]:
        raise SystemExit(f"{work.name}: {result['failed']} requests failed or had the wrong body")
    # wrk's percentiles leave out the requests that are still waiting at the end, so the mean comes from the rate.
    return result | {"mean": 1000 * connections / max(result["rate"], connections / seconds)}


def medians(results):
    return {field: statistics.median(result[field] for result in results) for field in ("rate", "mean", "p99")}
