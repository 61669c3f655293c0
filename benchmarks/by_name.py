"""Map a species by name, with stand-ins on loopback and a warm cache, beside Map a species on the same files."""

import os
import sys

from common import HERE, SCRATCH, ours, print_table

sys.path.insert(0, str(HERE.parent / "tests"))
from stand_in.server import StandIn  # noqa: E402
from stand_in.species import NAME, inputs_in, serve_species  # noqa: E402
from stand_in.tiles import Tiles  # noqa: E402


def main():
    outputs = {"SUITABILITY": SCRATCH / "map.tif", "CHANGE": SCRATCH / "change.tif", "REPORT": SCRATCH / "page.html"}
    request = {"SPECIES_NAME": NAME, "PATHWAYS": 3, "PERIODS": 3, **outputs}
    with StandIn() as server:
        os.environ.update(
            PPM_GBIF_URL=server.url, PPM_WORLDCLIM_URL=server.url, PPM_CACHE_FOLDER=str(SCRATCH / "cache")
        )
        Tiles(server, serve_species(server)[1])
        ours("mapbyname", **request, DATA=SCRATCH / "data")
        by_name = ours("mapbyname", **request)
    from_files = ours("mapspecies", **inputs_in(SCRATCH / "data"), REACH=1, AUTO_SPATIAL=1, **outputs)
    rows = [
        [name, f"{run.seconds:.1f}", f"{run.megabytes:.0f}"]
        for name, run in (("By name", by_name), ("From files", from_files))
    ]
    print_table(["Run", "Seconds", "MB"], rows)
    print(f"Ratio: {by_name.seconds / from_files.seconds:.2f}")


if __name__ == "__main__":
    main()
