"""How the region is cut into blocks, and the blocks are dealt into folds."""

import re

import pytest


def blocks_of(run, toy, **options):
    return run("crossvalidate", "BLOCKS", **{**toy.inputs, **options}).table("BLOCKS")


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_folds_get_like_numbers_of_records(run, toy, seed):
    """No fold is ahead of another by more than its own least block, if each block went to the emptiest fold and the
    fullest went first. Twice that allows for the noise in their order."""
    blocks = blocks_of(run, toy, BLOCK_SIZE=10, SEED=seed)
    folds = blocks[blocks["records"] > 0].groupby("fold")["records"]
    assert len(folds) == 5 and blocks["records"].sum() == len(toy.x)
    assert (folds.sum() - folds.sum().min() <= 2 * folds.min()).all()


def test_the_seed_decides_the_deal(run, toy):
    first, again, other = (list(blocks_of(run, toy, BLOCK_SIZE=10, SEED=seed)["fold"]) for seed in (1, 1, 2))
    assert first == again != other


def test_the_automatic_gap_is_at_most_a_tenth_of_a_block(run, toy, clumps):
    """These clumps are some kilometres wide."""
    log = run("crossvalidate", **{**toy.inputs, "PRESENCES": clumps}, BLOCK_SIZE=6).log
    assert float(re.search(r"gap of ([\d.]+) km", log)[1]) == 0.6
