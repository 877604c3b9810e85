"""Keeps the benchmark's figures, and prints them as the tables of docs/performance.md."""
import activity
from work import MIX, all_work

QUIET, LIKED = "The cached list by itself", "The cached list, during 20 likes a second"
WORKS = all_work(10_000)

# Figures are by server and work, and memory is by server.
figures, memory = {}, {}


def table(heading, rows):
    print("\n".join("| " + " | ".join(row) + " |" for row in [heading, ["---"] + ["---:"] * (len(heading) - 1), *rows]) + "\n", flush=True)


def rate(server, work):
    return f"{figures[server, work]['rate']:,.0f}" if (server, work) in figures else ""


def latency(server, work, field):
    return f"{figures[server, work][field]:.1f}" if (server, work) in figures else ""


def ratio(one, other, field="rate", digits=1):
    return f"{figures[one][field] / figures[other][field]:.{digits}f}" if one in figures and other in figures else ""


def print_starts(starts, bare, against):
    table(["Seconds to the first page", "This build", against, "Ratio"],
          [[name, f"{now:.1f}", f"{then:.1f}", f"{now / then:.2f}"] for name, (now, then) in starts.items()]
          + [["A near-empty WAR", f"{bare:.1f}", "", ""]])


def print_comparison(against):
    likes = {work.name: work.like for work in WORKS} | {MIX: MIX}
    table(["Requests a second", "This build", against, "Flask", f"Times {against}", "Times Flask", "p99 in ms", "Flask's p99"],
          [[work, rate("Payara", work), rate("Release", work), rate("Flask", like), ratio(("Payara", work), ("Release", work)),
            ratio(("Payara", work), ("Flask", like)), latency("Payara", work, "p99"), latency("Flask", like, "p99")] for work, like in likes.items()]
          + [["Peak resident MB", *(str(memory[name]) for name in ("Payara", "Release", "Flask")), "", "", "", ""]])
    table(["Share of the cached list's rate", "This build", against],
          [[work, *(ratio((name, work), (name, QUIET), digits=2) for name in ("Payara", "Release"))] for work in (*activity.THUMBNAIL_WORK, LIKED)])


def print_sizes(sizes):
    table(["Mean latency", "10,000 entries, ms", *(f"{size:,}, ratio" for size in sizes)],
          [[work.name, latency(10_000, work.name, "mean"), *(ratio((size, work.name), (10_000, work.name), "mean") for size in sizes)] for work in WORKS]
          + [["Peak resident MB", *(str(memory[name]) for name in (10_000, *sizes))]])


def print_servers(names):
    table(["Requests a second", *names],
          [[work.name, *(rate(name, work.name) for name in names)] for work in WORKS]
          + [["Peak resident MB", *(str(memory[name]) for name in names)]])
