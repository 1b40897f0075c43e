"""Hands orders to this machine's cores or to a Dask cluster, a few at a time."""

import time
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from functools import lru_cache
from itertools import islice

from ...engine.errors import HousewrightError
from .orders import Order, Outcome
from .processes import make_apart, stop_processes

AHEAD = 2  # Orders in flight for each that is being made, so that no core waits.
LOOK_AGAIN = 2.0  # Seconds after which a cluster may have grown.
CONNECTING = 10

Pool = tuple[Executor, Callable[[], int]]  # With how many houses it can make at once.


def outcomes(orders: Iterator[Order], jobs: int, scheduler: str | None) -> Generator[tuple[Order, Outcome], None, None]:
    """As they are finished."""
    with _local(jobs) if scheduler is None else _cluster(scheduler) as (executor, width):
        flying: dict[Future[Outcome], Order] = {}
        while True:
            for order in islice(orders, max(0, AHEAD * width() - len(flying))):
                flying[executor.submit(make_apart, order)] = order
            if not flying:
                return
            for future in wait(flying, LOOK_AGAIN, FIRST_COMPLETED).done:
                yield flying.pop(future), _outcome(future)


def _outcome(future: Future[Outcome]) -> Outcome:
    try:
        return future.result()
    except HousewrightError:
        raise
    except Exception as error:
        if type(error).__name__ == "KilledWorker":
            return Outcome(error="Each Dask worker that tried this house was lost.")
        raise HousewrightError(f"The workers could not go on ({error!r}). Run the same command to resume.") from error


@contextmanager
def _local(jobs: int) -> Iterator[Pool]:
    """Each thread only waits for a process of its own."""
    executor = ThreadPoolExecutor(jobs)
    try:
        yield executor, lambda: jobs
    finally:
        executor.shutdown(wait=False, cancel_futures=True)
        stop_processes(executor.shutdown)


@contextmanager
def _cluster(address: str) -> Iterator[Pool]:
    try:
        from distributed import Client
    except ImportError as error:
        raise HousewrightError("--scheduler needs Dask. Install Housewright with its \"dask\" extra.") from error
    try:
        client = Client(address, timeout=CONNECTING, set_as_default=False)
    except (OSError, ValueError, AssertionError) as error:
        raise HousewrightError(f'No Dask scheduler answers at "{address}" ({error}).') from error

    @lru_cache(maxsize=1)  # Asking for each house would hold up a large cluster.
    def threads_at(_: float) -> int:
        return max(1, sum(client.nthreads().values()))

    def width() -> int:
        with suppress(OSError):
            if client.status == "running":
                return threads_at(time.monotonic() // LOOK_AGAIN)
        raise HousewrightError(f'The Dask scheduler at "{address}" was lost. Run the same command to resume.')

    with client:
        yield client.get_executor(pure=False), width
