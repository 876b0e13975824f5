"""Runs a file of ethdebug conformance vectors against your implementation."""
import argparse
import copy
import json
import runpy
import sys
from pathlib import Path


def compared(vector, actual):
    """The expected and the actual result, without what need not match."""
    if "valid" in vector:  # a schema vector
        return vector["valid"], actual
    expected = vector["expected"]
    if "trace" in vector and len(actual) == len(expected):  # a program vector
        pairs = zip(expected, actual)
        actual = [{key: got[key] for key in want} for want, got in pairs]
    elif "pointer" in vector and "type" not in vector:  # a pointer vector
        if "error" in expected and "error" not in actual:
            expected = {"outcome": expected["outcome"]}
    return expected, actual


def failure(run, vector, version):
    """Why a vector fails, or None if it passes."""
    try:
        results = compared(vector, run(copy.deepcopy(vector), version))
        # Compared as JSON, since to Python True == 1.
        expected, actual = (json.dumps(each, sort_keys=True) for each in results)
    except Exception as error:
        return f"raised {error!r}"
    return None if expected == actual else f"expected {expected}\n  but got  {actual}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("vectors", type=Path, help="such as values.json")
    parser.add_argument("code", help="a Python file that defines run(vector, version)")
    parser.add_argument("--only", default="", help="the start of the ids to run")
    parser.add_argument("--skip-rulings", action="store_true")
    parser.add_argument("--known", type=Path, help="a file of ids that should fail")
    args = parser.parse_args()

    file = json.loads(args.vectors.read_text(encoding="utf-8"))
    sys.path.insert(0, str(Path(args.code).parent))  # for the files beside it
    run = runpy.run_path(args.code)["run"]
    known = args.known.read_text().split() if args.known else []
    vectors = [v for v in file["vectors"] if v["id"].startswith(args.only)]
    if args.skip_rulings:
        vectors = [v for v in vectors if v["basis"] == "format"]
    if not vectors:
        parser.error("no vector is selected")

    counts = {"passed": 0, "failed": 0, "known to fail": 0}
    for vector in vectors:
        why = failure(run, vector, file["formatVersion"])
        if vector["id"] in known:
            if why:
                counts["known to fail"] += 1
                continue
            why = "passes now: remove it from the known failures"
        if why:
            print(f"FAIL {vector['id']}: {vector['description']}\n  {why}")
        counts["failed" if why else "passed"] += 1
    print(", ".join(f"{count} {name}" for name, count in counts.items()))
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
