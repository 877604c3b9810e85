"""Starts and stops what the benchmark measures, all on loopback."""
import contextlib
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
import urllib.request
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TARGET = HERE.parents[2] / "target"
DIST = TARGET / "dist"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Postgres:
    """A cluster with the default settings, so that every commit is forced to disk."""

    def __init__(self, work):
        self.home = work / "postgres"
        self.home.mkdir()
        self.port = free_port()
        self.url = f"postgresql://sample@127.0.0.1:{self.port}/postgres"
        if os.geteuid() == 0:
            shutil.chown(self.home, "postgres")

    def __enter__(self):
        self.run("initdb", "--pgdata=data", "--username=sample", "--auth=trust", "--encoding=UTF8", "--no-locale")
        self.run("pg_ctl", "start", "--pgdata=data", "--log=log", "-o", f"-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c port={self.port}")
        return self

    def __exit__(self, *failure):
        self.run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate")

    def run(self, program, *arguments):
        folder = subprocess.check_output(["pg_config", "--bindir"], text=True).strip()
        user = ["runuser", "-u", "postgres", "--"] if os.geteuid() == 0 else []
        subprocess.run([*user, f"{folder}/{program}", *arguments], cwd=self.home, check=True, stdout=subprocess.DEVNULL)

    def sql(self, script, **variables):
        options = [f"--set={name}={value}" for name, value in variables.items()]
        return subprocess.check_output(["psql", "-XAtq", "--set=ON_ERROR_STOP=1", *options, self.url], input=script, text=True).strip()

    def seed(self, members, posts, words=80):
        """Takes the first and last ids."""
        print(f"Seeding up to {posts[1]:,} posts", file=sys.stderr)
        self.sql((HERE / "seed.sql").read_text() + "notify commonplace;",
                 first_member=members[0], last_member=members[1], first_post=posts[0], last_post=posts[1], words=words)


class Server:
    """A process that has answered its first page."""

    def __init__(self, command, work, port, environment, first_page="/blog/"):
        self.port = port
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("COMMONPLACE_")} | environment
        began = time.monotonic()
        with open(work / f"{port}.log", "w") as log:
            self.process = subprocess.Popen(command, cwd=work, env=self.environment, stdout=log, stderr=log, start_new_session=True)
        while not self.answers(first_page):
            if self.process.poll() is not None or time.monotonic() > began + 300:
                self.__exit__()
                raise SystemExit(f"{command[0]} did not start:\n{(work / f'{port}.log').read_text()[-2000:]}")
            time.sleep(0.1)
        self.seconds_to_start = time.monotonic() - began

    def answers(self, path):
        try:
            return bool(self.get(path))
        except OSError:
            return False

    def get(self, path, headers=None):
        return self.send("GET", path, headers or {})[1].decode()

    def send(self, method, path, headers, body=None):
        with urllib.request.urlopen(urllib.request.Request(f"http://127.0.0.1:{self.port}{path}", body, headers, method=method), timeout=60) as answer:
            return answer.headers, answer.read()

    def command(self, *arguments):
        subprocess.run([DIST / "bin/commonplace", *arguments], env=self.environment, check=True, capture_output=True)

    def await_startup_cache(self):
        """The launcher builds it after a start that had none, which must not slow what is measured next."""
        cache = Path(self.environment.get("COMMONPLACE_DATA", "")) / "cache"
        deadline = time.monotonic() + 300
        while any(cache.glob("*.tmp")):
            if time.monotonic() > deadline:
                raise SystemExit(f"The start-up cache in {cache} was not finished")
            time.sleep(0.5)
        return self

    def peak_megabytes(self):
        """The sum of each process's highest resident size."""
        ids = subprocess.check_output(["pgrep", "--session", str(self.process.pid)], text=True).split()
        return sum(int(line.split()[1]) for id in ids for line in open(f"/proc/{id}/status") if line.startswith("VmHWM")) // 1024

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGTERM)
        self.process.wait()


def settings(work, port, database):
    return {"COMMONPLACE_PORT": str(port), "COMMONPLACE_DATA": str(work / ("data" if database else "h2")), "COMMONPLACE_DATABASE_URL": database}


def payara(work, database, dist=DIST, **more):
    port = free_port()
    return Server([dist / "bin/commonplace", "serve"], work, port, settings(work, port, database) | {f"COMMONPLACE_{name}": value for name, value in more.items()})


def build_release(commit):
    """The distribution of an earlier commit, which is kept for the next run."""
    source = TARGET / "releases" / commit
    if not (source / "target/commonplace-dist.zip").exists():
        source.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "archive", commit], cwd=TARGET.parent)
        subprocess.run(["tar", "-x"], input=archive, cwd=source, check=True)
        subprocess.run(["mvn", "--batch-mode", "--quiet", "-Dmaven.test.skip", "package"], cwd=source, check=True, stdout=sys.stderr)
    return source / "target/dist"


def near_empty(work):
    """The same launcher, server and options, with a WAR of one static file."""
    dist = work / "empty"
    if not dist.exists():
        shutil.copytree(DIST, dist)
        with zipfile.ZipFile(dist / "lib/commonplace.war", "w") as war:
            war.writestr("healthz", "ok")
            war.writestr("WEB-INF/web.xml", '<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0"/>')
    port = free_port()
    return Server([dist / "bin/commonplace", "serve"], work, port, settings(work, port, "") | {"COMMONPLACE_DATA": str(dist / "data")}, "/healthz")


def wildfly(work, database):
    home = next(TARGET.glob("servers/wildfly-*"))
    base = shutil.copytree(home / "standalone", work / "wildfly")
    shutil.copy(TARGET / "commonplace.war", base / "deployments/ROOT.war")
    port = free_port()
    ports = [f"-Djboss.{name}.port={port if name == 'http' else free_port()}" for name in ("http", "https", "management.http")]
    return Server(["sh", home / "bin/standalone.sh", f"-Djboss.server.base.dir={base}", *ports], work, port, settings(work, port, database) | {"JAVA_OPTS": "-Xmx512m"})


def flask(work, database):
    port = free_port()
    return Server(["gunicorn", "--workers=4", f"--bind=127.0.0.1:{port}", f"--pythonpath={HERE}", "baseline:app"], work, port,
                  {"DATABASE_URL": database, "PYTHONDONTWRITEBYTECODE": "1"})
