"""`python -m pitchbench_worker FILE.py`, or `python -m pitchbench_worker --peer NAME`."""

import os
import sys


def main() -> int:
    arguments = sys.argv[1:]
    is_peer = arguments[:1] == ["--peer"]
    if len(arguments) != 1 + is_peer:
        print(__doc__, file=sys.stderr)
        return 2

    # The protocol moves to descriptors of its own, out of reach of print, input and compiled libraries.
    requests = os.fdopen(os.dup(0), "rb")
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    sys.dont_write_bytecode = True

    try:
        from .host import serve
    except ImportError as error:
        print(f"{error}. Install it with: {sys.executable} -m pip install numpy", file=sys.stderr)
        return 1
    return serve(arguments[-1], is_peer, requests, replies)


if __name__ == "__main__":
    sys.exit(main())
