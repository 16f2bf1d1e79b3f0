"""The benchmarks. See docs/performance.md."""
import os
import pathlib
import re
import statistics
import subprocess
import sys
import tempfile
import time

from running import PRODUCT, ROOT, WORK, once, shipped
from servers import postgresql, trino
from tables import broad, months, sales, star, table, wide

RUNS = 5


def ours(file, options="", product=None):
    return once([product or shipped(), "recommend", file, "--out", WORK / "report"], CHARTWRIGHT_JAVA_OPTS=options)


def summary(runs):
    seconds = statistics.median(run[0] for run in runs)
    return seconds, f"{seconds:.2f} s, {max(run[1] for run in runs):.0f} MB"


def settle(home=os.environ.get("CHARTWRIGHT_HOME", pathlib.Path.home() / ".chartwright")):
    """Waits for the class-data archive, which a first run makes in the background."""
    deadline = time.monotonic() + 120
    while time.monotonic() < deadline and any(
            not marker.stat().st_size for marker in pathlib.Path(home).glob("runtime/*/*/*.tried")):
        time.sleep(0.5)
    time.sleep(1)


def warm(options=""):
    for product in (shipped(), PRODUCT):
        once([product, "idioms"], CHARTWRIGHT_JAVA_OPTS=options)
        settle()


def speed():
    subprocess.run(["npm", "install", "--silent", "--prefix", WORK, "compassql@0.21.2", "d3-dsv@2"], check=True)
    for rows in (10_869, 100_000, 1_000_000):
        file = table(WORK, sales, rows)
        peer = ["node", ROOT / "releng/bench/compassql.js", file]
        rounds = [(ours(file), ours(file, product=PRODUCT), once(peer, NODE_PATH=str(WORK / "node_modules")))
                  for _ in range(RUNS)]
        (we, our_text), (built, built_text), (they, their_text) = (summary(side) for side in zip(*rounds))
        print(f"{rows:,} rows: CompassQL {their_text}; shipped runtime {our_text}, ratio {we / they:.2f};",
              f"checkout {built_text}, ratio {built / they:.2f}")


def first():
    """A run with a new user folder, against one after its class-data archive is there."""
    command = [shipped(), "recommend", table(WORK, sales, 10_869), "--out", WORK / "report"]
    pairs = []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as home:
            cold = once(command, CHARTWRIGHT_HOME=home)
            settle(home)
            pairs.append((cold, once(command, CHARTWRIGHT_HOME=home)))
    (cold, cold_text), (later, warm_text) = (summary(side) for side in zip(*pairs))
    print(f"first run {cold_text}; later run {warm_text}; ratio {cold / later:.2f}")


def scale():
    warm("-Xmx512m")
    for rows in (1_000_000, 10_000_000):
        file = table(WORK, sales, rows)
        print(f"{rows:,} rows under a 512 MB heap:", summary([ours(file, "-Xmx512m") for _ in range(3)])[1])
    runs = [ours(table(WORK, wide, 100_000)) for _ in range(3)]
    titles = re.findall(r"^ ?\d+\. (.*)", runs[0][2].lower(), re.MULTILINE)
    places = [place for place, title in enumerate(titles, 1) if "c37" in title and "c163" in title]
    print(f"200 columns by 100,000 rows: {summary(runs)[1]}; places of the planted pair: {places}")


def columns():
    tables = (table(WORK, broad, count) for count in (200, 1_999))
    (few, few_text), (many, many_text) = (summary([ours(file) for _ in range(3)]) for file in tables)
    print(f"50 rows: 200 columns {few_text}; 1,999 columns {many_text}; ratio {many / few:.1f}")


def why():
    file = table(WORK, sales, 1_000_000)
    ask = [shipped(), "why", file, "--field", "Sales", "--from", "Date = 2023", "--to", "Date = 2024", "--out", WORK / "why"]
    pairs = [(once(ask), ours(file)) for _ in range(RUNS)]
    (asked, why_text), (ranked, recommend_text) = (summary(side) for side in zip(*pairs))
    print(f"1,000,000 rows: why {why_text}; recommend {recommend_text}; ratio {asked / ranked:.2f}")


def in_equinox(name, given):
    """Runs a benchmark class of the test bundles, and prints its results."""
    command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", ROOT / "releng/scripts/mvn", "-B", "-Prelease", "verify",
               "-pl", "!releng/product,!releng/site", "-T", "2",
               f"-Dtest={name}", "-DfailIfNoTests=false", f"-Dtest.options=-Dchartwright.input={given}"]
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True, check=False)
    wanted = ("RESULT ", "[ERROR]") if done.returncode else ("RESULT ",)
    print(*(line.removeprefix("RESULT ") for line in done.stdout.splitlines() if line.startswith(wanted)), sep="\n")
    if done.returncode:
        sys.exit(1)


def launch():
    """Seconds from the start script to the first painted thumbnail, with a new user folder."""
    with tempfile.TemporaryDirectory() as home:
        variables = {**os.environ, "CHARTWRIGHT_HOME": home, "CHARTWRIGHT_JAVA_OPTS": "-Dchartwright.trace=true"}
        start = time.perf_counter()
        process = subprocess.Popen(["xvfb-run", "-a", shipped(), "open", table(WORK, sales, 10_869)], env=variables,
                                   stdout=subprocess.PIPE, text=True, start_new_session=True)
        next(line for line in process.stdout if line.startswith("Painted"))
        seconds = time.perf_counter() - start
        os.killpg(process.pid, 15)
        process.wait()
        time.sleep(1)
        return seconds


def workbench():
    print(f"first thumbnail after a first launch: {statistics.median(launch() for _ in range(3)):.1f} s")
    table(WORK, sales, 100_000)
    table(WORK, sales, 1_000_000)
    in_equinox("WorkbenchBenchmark", WORK)


def joins():
    """The joined file gets the revenue that the folder derives by itself."""
    apart, joined = star(WORK, 5_000_000)
    flat = [shipped(), "recommend", joined, "--derive", "Revenue = quantity * price", "--out", WORK / "report"]
    pairs = [(ours(apart), once(flat)) for _ in range(3)]
    (five, five_text), (one, one_text) = (summary(side) for side in zip(*pairs))
    print(f"5 million lines: with four lookups {five_text}; joined beforehand {one_text}; ratio {five / one:.2f}")


def stacks():
    for files, rows in ((125, 2_000), (250, 2_000), (500, 2_000), (500, 8_000)):
        runs = [ours(months(WORK, files, rows)) for _ in range(3)]
        print(f"{files} files of {rows:,} rows: {summary(runs)[1]}")


def workbooks():
    """Our reader of .xlsx against POI's two, each counting the rows in a process of its own."""
    libraries = ROOT / "bundles/org.chartwright.exporter.office/target/libraries"
    path = os.pathsep.join(str(part) for part in (WORK, libraries, PRODUCT.parent / "plugins/*"))
    subprocess.run(["javac", "-proc:none", "-nowarn", "-cp", path, "-d", WORK, ROOT / "releng/bench/WorkbookReaders.java"], check=True)
    java = ["java", "-XX:+UseSerialGC", "-Xms32m", "-cp", path, "org.chartwright.importer.excel.WorkbookReaders"]
    rows = once([*java, "write", WORK / "large.xlsx"])[2].split()[-1]
    for reader in ("ours", "events", "model"):
        runs = [once([*java, reader, WORK / "large.xlsx"]) for _ in range(3)]
        if any(run[2].split()[-1] != rows for run in runs):
            sys.exit(f"{reader} did not find {rows} rows")
        print(f"{reader}: {summary(runs)[1]}")


BENCHMARKS = {
    "workbooks": workbooks,
    "speed": speed,
    "first": first,
    "scale": scale,
    "columns": columns,
    "why": why,
    "joins": joins,
    "stacks": stacks,
    "postgresql": postgresql,
    "trino": trino,
    "loading": lambda: in_equinox("LoadingBenchmark", table(WORK, sales, 1_000_000)),
    "workbench": workbench,
    "perception": lambda file: in_equinox("PerceptionBenchmark", pathlib.Path(file).resolve()),
}

if __name__ == "__main__":
    chosen = sys.argv[1:] or ["speed"]
    if chosen[0] not in BENCHMARKS or len(chosen) != 1 + (chosen[0] == "perception"):
        sys.exit(f"Usage: releng/scripts/bench [{' | '.join(BENCHMARKS)} KIM2018.JSON]")
    WORK.mkdir(parents=True, exist_ok=True)
    warm()
    BENCHMARKS[chosen[0]](*chosen[1:])
