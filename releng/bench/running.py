"""Times whole processes."""
import functools
import os
import pathlib
import shutil
import subprocess
import sys
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
WORK = ROOT / ".build" / "bench"
PRODUCT = ROOT / ".build" / "product" / "chartwright"


@functools.cache
def shipped():
    """The start script of a copy of the product with the runtime that a release has."""
    copy = WORK / "product"
    built = PRODUCT.with_name("built")
    if not (copy / "runtime").exists() or (copy / "built").stat().st_mtime != built.stat().st_mtime:
        shutil.rmtree(copy, ignore_errors=True)
        shutil.copytree(PRODUCT.parent, copy)
        subprocess.run([ROOT / "releng/scripts/runtime", copy / "runtime", os.environ.get("CHARTWRIGHT_JDK_LINUX", "")], check=True)
    return copy / PRODUCT.name


def once(command, **variables):
    """The seconds, the peak megabytes and the output of a whole process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, env={**os.environ, **variables}, stdout=subprocess.PIPE,
                               stderr=subprocess.STDOUT, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(output)
    return time.perf_counter() - start, usage.ru_maxrss / 1024, output
