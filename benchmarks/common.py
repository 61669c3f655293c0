from pathlib import Path

SHARED = Path("/work/shared")


def print_table(h, r):
    for x in r:
        print(x)
