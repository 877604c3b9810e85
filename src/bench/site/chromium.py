"""Drives a headless Chromium through the DevTools protocol, over a pipe."""
import itertools
import json
import os
import subprocess


class Chromium:
    """One tab in a new profile."""

    def __init__(self, profile):
        # Chromium reads commands from descriptor 3 and answers on 4.
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", "chromium", "--headless", "--remote-debugging-pipe", f"--user-data-dir={profile}",
                   "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", *["--no-sandbox"] * (os.geteuid() == 0)]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.ids = itertools.count(1)
        self.unread = b""
        self.session = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", targetId=target["targetId"], flatten=True)

    def call(self, method, **parameters):
        id = next(self.ids)
        self.process.stdin.write(json.dumps({"id": id, "method": method, "params": parameters} | self.session).encode() + b"\0")
        self.process.stdin.flush()
        while (message := self.receive()).get("id") != id:
            pass
        if "error" in message:
            raise SystemExit(f"{method}: {message['error']}")
        return message["result"]

    def receive(self):
        while b"\0" not in self.unread:
            more = self.process.stdout.read1()
            if not more:
                raise SystemExit("Chromium has ended")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def evaluate(self, script):
        return self.call("Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True)["result"]["value"]

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.session = {}
        self.call("Browser.close")
        self.process.wait()
