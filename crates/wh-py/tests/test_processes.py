"""Forked pools and Ctrl-C."""

import multiprocessing
import pickle
import subprocess
import sys

import pytest

import whitehead

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no fork and no timers")


def use_every_thread(_):
    phi = whitehead.Automorphism("a -> ab, b -> a") ** 26
    subgroup = whitehead.Subgroup(phi.images)
    return (
        len(phi.inverse().images[0]),
        len(phi.factors()[1]) > 0,
        subgroup.is_free_factor,
        subgroup.product("a") is None,
    )


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_pool_answers_what_its_parent_has_answered():
    expected = use_every_thread(0)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map_async(use_every_thread, [0]).get(timeout=120) == [expected]


@pytest.mark.parametrize("call", ["phi**40", "phi(Word('a') ** 10**8)", "canonical('aabbccddeeffggg', budget=10**12)"])
def test_ctrl_c_is_raised_while_the_work_goes_on(call):
    # Signals that come during a call which does not look for them are handled as one, so three show that it does.
    script = f"""
import os, signal
from whitehead import *
phi = Automorphism("a -> ab, b -> a")
def count(*_):
    seen.append(1)
    if len(seen) == 3:
        raise KeyboardInterrupt
seen = []
signal.signal(signal.SIGALRM, count)
signal.setitimer(signal.ITIMER_REAL, 0.02, 0.02)
try:
    {call}
except KeyboardInterrupt:
    os._exit(7)
os._exit(0)
"""
    assert subprocess.run([sys.executable, "-c", script], timeout=120).returncode == 7


def test_a_result_is_minimized_once_and_its_way_is_not_pickled(monkeypatch):
    single, of_batch = whitehead.minimize("abbbabbbbb"), whitehead.minimize_many(["abbbabbbbb"])[0]
    made, way = [], whitehead._native.Way
    monkeypatch.setattr(whitehead._native, "Way", lambda *arguments: made.append(1) or way(*arguments))
    for result, count in (single, 0), (of_batch, 1):
        assert result.moves and result.trace and result.images and result.automorphism and result.certificate
        assert len(made) == count
    assert pickle.loads(pickle.dumps(single)).certificate == single.certificate
