"""What members do besides reading lists: looking at each other's photos, liking, and using a private site."""
import contextlib
import itertools
import json
import random
import struct
import threading
import zlib

from work import MEMBERS, Work, signed_in

ADMIN = signed_in(1, "token")
THUMBNAIL_WORK = ("Another member's thumbnail", "Its 304")


def picture(seed):
    """A PNG of coloured squares, whose thumbnail is about as large as a photo's."""
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    dice = random.Random(seed)
    rows = b"".join((b"\0" + b"".join(dice.randbytes(3) * 40 for _ in range(20))) * 40 for _ in range(15))
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 800, 600, 8, 2, 0, 0, 0)) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def upload(server, file, **fields):
    parts = [f'name="{name}"\r\n\r\n{value}'.encode() for name, value in fields.items()] + [b'name="file"; filename="sample"\r\n\r\n' + file]
    body = b"".join(b"--part\r\nContent-Disposition: form-data; " + part + b"\r\n" for part in parts) + b"--part--\r\n"
    return json.loads(server.send("POST", "/api/v2/photos", ADMIN | {"Content-Type": "multipart/form-data; boundary=part"}, body)[1])


def thumbnails(server):
    """Uploads a grid of 36 photos for members, and returns the work of fetching them and of revalidating them."""
    def thumbnail(seed):
        photo = upload(server, picture(seed), visibility="members")
        path = "/media/" + photo["urls"]["thumbnail"].split("/media/")[1]
        return path, server.send("GET", path, ADMIN)[0]["ETag"]

    pairs = list(itertools.product([thumbnail(seed) for seed in range(36)], MEMBERS))
    return [Work(THUMBNAIL_WORK[0], [(path, signed_in(member, "session"), "") for (path, tag), member in pairs], ""),
            Work(THUMBNAIL_WORK[1], [(path, signed_in(member, "session") | {"If-None-Match": tag}, "") for (path, tag), member in pairs], "")]


@contextlib.contextmanager
def liking(server, entry):
    """Meanwhile, members like the entry and take that back, 20 times a second in all."""
    stop = threading.Event()

    def like():
        for method, member in itertools.cycle(itertools.product(("PUT", "DELETE"), MEMBERS)):
            sender = threading.Thread(target=server.send, args=(method, f"/api/v2/entries/{entry}/like", signed_in(member, "token")))
            sender.start()
            if stop.wait(0.05):
                return sender.join()

    thread = threading.Thread(target=like)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


@contextlib.contextmanager
def private(server):
    def choose(privacy):
        server.send("PUT", "/api/v2/admin/site", ADMIN | {"Content-Type": "application/json"}, json.dumps({"privacy": privacy}).encode())

    choose("private")
    yield
    choose("open")
