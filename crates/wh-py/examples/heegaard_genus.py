"""Bound the Heegaard genus of SnapPy's closed manifolds from above.

    python heegaard_genus.py "m207(1,2)" "m003(-3,1)"
    python heegaard_genus.py --census

The unsimplified presentation of a closed triangulation is a Heegaard diagram. Deleting a primitive relator takes
away one of its handles, so the number of generators that `simplify` leaves is the genus of a splitting. Another
triangulation may leave fewer.
"""

from __future__ import annotations

import argparse
import importlib
from typing import Any

import whitehead

snappy: Any = importlib.import_module("snappy")


def genus_bound(manifold: Any, tries: int = 10, enough: int = 2) -> int:
    """The least genus that some triangulations give. A hyperbolic manifold has no less than 2, which is `enough`."""
    manifold, genera = snappy.Triangulation(manifold), []
    for _ in range(tries):
        group = manifold.filled_triangulation().fundamental_group(simplify_presentation=False)
        # Products of relators could leave a presentation that comes from no diagram, so there are none.
        genera.append(len(whitehead.simplify(group, images=False).generators))
        if genera[-1] <= enough:
            break
        manifold.randomize()
    return min(genera)


def main() -> None:
    parser = argparse.ArgumentParser(description="Bound the Heegaard genus of closed manifolds from above.")
    parser.add_argument("names", nargs="*", help="closed manifolds, such as m207(1,2)")
    parser.add_argument("--census", action="store_true", help="go through SnapPy's closed orientable census")
    parser.add_argument("--tries", type=int, default=10, help="how many triangulations to try at most")
    arguments = parser.parse_args()
    for manifold in snappy.OrientableClosedCensus if arguments.census else map(snappy.Manifold, arguments.names):
        print(manifold, genus_bound(manifold, arguments.tries))


if __name__ == "__main__":
    main()
