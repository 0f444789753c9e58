"""Sage's subgroups, and the homomorphisms of Sage and SymPy, as the words that define them."""

from __future__ import annotations

from typing import Any, NamedTuple

from ._systems import is_instance, is_sage_free_group, sage_ambient


class ForeignMap(NamedTuple):
    """Another system's homomorphism between two of its free groups."""

    images: dict[Any, Any]
    """The image of each generator."""
    stays_in_its_group: bool


def as_foreign_map(value: Any) -> ForeignMap | None:
    """None for what is no homomorphism of Sage or SymPy. One between other groups than free ones is refused."""
    if is_instance(value, "sage.categories.map", "Map"):
        domain, codomain = value.domain(), value.codomain()
        if is_sage_free_group(domain) and is_sage_free_group(codomain):
            return ForeignMap({x: value(x) for x in domain.gens()}, domain == codomain)
    elif is_instance(value, "sympy.combinatorics.homomorphisms", "GroupHomomorphism"):
        domain, codomain = value.domain, value.codomain
        if all(is_instance(group, "sympy.combinatorics.free_groups", "FreeGroup") for group in (domain, codomain)):
            return ForeignMap({x: value.images[x] for x in domain.generators}, domain == codomain)
    else:
        return None
    raise TypeError(f"this takes a homomorphism between free groups; got one from {domain} to {codomain}")


def generators_of_subgroup(value: Any) -> list[Any] | None:
    """The words that generate a subgroup of Sage's. None for what is no such subgroup."""
    group = sage_ambient(value)
    if group is None:
        return None
    if not is_sage_free_group(group):
        raise TypeError(f"this takes a subgroup of a free group; got one of {group}")
    # The trivial subgroup gets the identity, which shows its free group.
    return [group(x.gap()) for x in value.gens()] or [group.one()]
