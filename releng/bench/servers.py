"""The benchmarks on database servers, which releng/scripts/with-databases starts."""
import json
import os
import statistics
import subprocess
import time
import urllib.parse
import urllib.request

from running import WORK, once, shipped
from tables import SALES_COLUMNS, generated_sales, sales, table

WHY = ["--field", "Sales", "--from", "Date = 2023", "--to", "Date = 2024"]


def postgresql():
    url, password, rows = os.environ["TEST_POSTGRESQL"], os.environ["TEST_PASSWORD"], 500_000

    def ask(sql, **more):
        return subprocess.run(["psql", url.removeprefix("jdbc:"), "-U", "analyst", "-Atc", sql], check=True, text=True,
                              env={**os.environ, "PGPASSWORD": password}, stdout=subprocess.PIPE, **more).stdout

    ask(f"CREATE TABLE sales ({SALES_COLUMNS})")
    with table(WORK, sales, rows).open() as file:
        ask("COPY sales FROM STDIN CSV HEADER", stdin=file)
    ask("VACUUM ANALYZE sales")
    command = [shipped(), "recommend", url, "--user", "analyst", "--table", "sales", "--out", WORK / "report"]
    runs = [once(command, CHARTWRIGHT_PASSWORD=password)[0] for _ in range(3)]
    # A server process reports its counts as it ends.
    time.sleep(2)
    read, processes = map(int, ask("SELECT seq_tup_read, seq_scan FROM pg_stat_user_tables").split("|"))
    print(f"{rows:,} rows: {statistics.median(runs):.1f} s; {read / rows / len(runs):.1f} scans,"
          f" each by {processes * rows / read:.1f} processes")


def trino():
    url = os.environ["TEST_TRINO"]
    server = urllib.parse.urlsplit(url.removeprefix("jdbc:")).netloc

    def get(path):
        request = urllib.request.Request(f"http://{server}/v1/query{path}", headers={"X-Trino-User": "analyst"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            return json.load(answer)

    def selects():
        return {query["queryId"] for query in get("") if query["query"].startswith("SELECT")}

    def returned(query):
        return int(get(f"/{query}")["queryStats"]["outputDataSize"].removesuffix("B"))

    for rows in (500_000, 5_000_000, 50_000_000):
        for name, words in (("recommend", []), ("why", WHY)):
            before = selects()
            seconds = once([shipped(), name, url, "--user", "analyst", "--query", generated_sales(rows), *words,
                            "--out", WORK / name])[0]
            sizes = [returned(query) for query in selects() - before]
            print(f"{rows:,} rows, {name}: {seconds:.0f} s, {len(sizes)} queries, {sum(sizes) / 1000:.0f} KB", flush=True)
