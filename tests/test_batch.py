"""Batches, in real processes and on a real Dask cluster on this machine. Single rooms keep them quick."""

import json
import socket
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from soundness import faults
from test_cli import status

import housewright
from housewright.cli.batch import pools, processes
from housewright.cli.batch.orders import Job, Outcome, release, split_descriptions

COUNT = 24
ROOM = "A bedroom."


def files(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def index(folder):
    return [json.loads(line) for line in (Path(folder) / "index.jsonl").read_text().splitlines()[1:]]


def arguments(folder, *more, count=COUNT):
    return "batch", ROOM, "--count", str(count), "--seed", "3", "-q", "-o", str(folder), *more


def started(folder, *more):
    """A run in another process, once it has made a house."""
    run = subprocess.Popen([sys.executable, "-m", "housewright", *arguments(folder, *more)], stderr=subprocess.PIPE)
    while not list(folder.glob("house-*")):
        assert run.poll() is None, run.stderr.read()
        time.sleep(0.005)
    return run


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    assert status(*arguments(folder, "--jobs", "1")) == 0
    return files(folder)


@pytest.fixture
def cluster():
    from distributed import LocalCluster

    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None,
                      scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}, silence_logs=50) as running:
        yield running


def test_every_house_is_another_and_is_listed(reference):
    lines = [json.loads(line) for line in reference["index.jsonl"].splitlines()[1:]]
    assert [line["index"] for line in lines] == list(range(COUNT))
    assert len({reference[line["file"]] for line in lines}) == COUNT == len(reference) - 1
    assert not [fault for line in lines[:5] for fault in faults(housewright.load(json.loads(reference[line["file"]])))]


def test_two_jobs_give_the_same_bytes_though_one_is_killed(reference, tmp_path):
    run = started(tmp_path, "--jobs", "2")
    psutil.Process(run.pid).children()[0].kill()
    assert run.wait() == 0
    assert files(tmp_path) == reference


def test_a_killed_run_leaves_no_process_and_resumes(reference, tmp_path):
    run = started(tmp_path, "--jobs", "2")
    children = psutil.Process(run.pid).children()
    run.kill()
    run.wait()
    while any(child.is_running() and child.status() != psutil.STATUS_ZOMBIE for child in children):
        time.sleep(0.01)
    made = {path: path.stat().st_mtime_ns for path in (tmp_path / line["file"] for line in index(tmp_path))}
    assert len(made) < COUNT
    with open(tmp_path / "index.jsonl", "a") as torn:
        torn.write('{"index": 23, "se')
    (tmp_path / ".123.0123abcd.json").write_text("half")
    assert status(*arguments(tmp_path)) == 0
    assert files(tmp_path) == reference
    assert made == {path: path.stat().st_mtime_ns for path in made}


def test_a_dask_cluster_gives_the_same_bytes_though_a_worker_is_killed(reference, tmp_path, cluster):
    run = started(tmp_path, "--scheduler", cluster.scheduler_address)
    psutil.Process(cluster.workers[0].pid).kill()
    assert run.wait() == 0, run.stderr.read()
    assert files(tmp_path) == reference


def test_a_lost_scheduler_ends_the_run_and_it_resumes_anywhere(reference, tmp_path, cluster):
    run = started(tmp_path, "--scheduler", cluster.scheduler_address)
    cluster.close()
    assert run.wait() == 2 and b"Run the same command to resume" in run.stderr.read()
    assert status(*arguments(tmp_path)) == 0
    assert files(tmp_path) == reference


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(pools, "CONNECTING", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        assert status(*arguments(tmp_path, "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}")) == 2
    assert "No Dask scheduler answers" in capsys.readouterr().err


def test_a_higher_count_adds_houses_and_a_lost_or_cut_file_is_made_again(reference, tmp_path):
    assert status(*arguments(tmp_path, count=5)) == 0
    (tmp_path / "house-0000001.json").unlink()
    (tmp_path / "house-0000002.json").write_text("{")
    assert status(*arguments(tmp_path)) == 0
    assert status(*arguments(tmp_path, count=3)) == 0
    assert files(tmp_path) == reference


def test_a_bad_description_fails_only_its_own_houses(tmp_path, capsys):
    (tmp_path / "wishes.txt").write_text("A bathroom.\r\nZxqv blorp.\r\nA kitchen.\r\n", encoding="utf-16")
    assert status("batch", "--file", str(tmp_path / "wishes.txt"), "--count", "5", "--format", "svg",
                  "-o", str(tmp_path / "out")) == 1
    lines = index(tmp_path / "out")
    assert [line["index"] for line in lines if "error" in line] == [1, 4]
    assert b"Kitchen" in files(tmp_path / "out")[lines[2]["file"]]
    assert f"2 failed: {lines[1]['error']}" in capsys.readouterr().err


def test_a_house_that_kills_its_process_each_time_is_a_failure(monkeypatch):
    monkeypatch.setattr(processes.Process, "make", lambda process, order: None)
    order = Job((ROOM,), 0, None, housewright.Furnishing(), "json", "metric").order(0)
    ((_, outcome),) = pools.outcomes(iter([order]), 1, None)
    assert "died 3 times" in outcome.error


def test_only_a_few_orders_are_in_flight(monkeypatch):
    monkeypatch.setattr(pools, "make_apart", lambda order: Outcome())
    orders = iter(range(1000))
    finished = pools.outcomes(orders, 2, None)
    next(finished)
    finished.close()
    assert next(orders) == 2 * pools.AHEAD


@pytest.mark.parametrize(("more", "said"), [
    (("--seed", "4"), "differs in its seed"), (("--count", "0"), "--count must"), (("--jobs", "0"), "--jobs must"),
    (("--style", "baroque"), "baroque"), (("--format", "doc"), "--format"), (("--clutter", "2"), "clutter")])
def test_a_refusal_names_its_cause_and_changes_nothing(reference, tmp_path, capsys, more, said):
    (tmp_path / "index.jsonl").write_bytes(reference["index.jsonl"])
    assert status(*arguments(tmp_path, *more)) == 2
    assert said in capsys.readouterr().err
    assert files(tmp_path) == {"index.jsonl": reference["index.jsonl"]}


def test_presets_under_the_home_folder_tell_installations_apart(tmp_path, monkeypatch):
    for name, value in (("HOME", tmp_path), ("USERPROFILE", tmp_path), ("HOUSEWRIGHT_PRESETS", "~")):
        monkeypatch.setenv(name, str(value))
    before = release.__wrapped__()
    (tmp_path / "rooms.toml").write_text("[kitchen]")
    assert release.__wrapped__() != before


def test_the_users_own_index_is_left_alone(tmp_path, capsys):
    (tmp_path / "index.jsonl").write_text("mine")
    assert status(*arguments(tmp_path)) == 2 and "not the index of a batch" in capsys.readouterr().err
    assert files(tmp_path) == {"index.jsonl": b"mine"}


def test_two_runs_do_not_share_a_folder(tmp_path, capsys):
    run = started(tmp_path, "--count", "100000", "--jobs", "1")
    try:
        assert status(*arguments(tmp_path)) == 2 and "Another run" in capsys.readouterr().err
    finally:
        run.kill()
        run.wait()


@pytest.mark.parametrize(("text", "expected"), [
    ("A flat.\nA house.", ("A flat.", "A house.")),
    ("A flat.\nTwo bedrooms.\n \nA house.", ("A flat.\nTwo bedrooms.", "A house.")),
    ("Title\n\nA flat.\n---\nA house.\n---", ("Title\n\nA flat.", "A house.")),
    ("A house with:\n- a gym\n- a study\nA flat.", ("A house with:\n- a gym\n- a study", "A flat.")),
    ("", ("",))])
def test_a_file_is_split_at_its_strongest_divider(text, expected):
    assert split_descriptions(text) == expected
