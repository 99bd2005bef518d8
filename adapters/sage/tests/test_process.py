"""The daemon's life: one to a process, through interrupts, deaths, forks and threads."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest import mock

from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from sage.all import AA, parallel

from famcrit import famcrit
from famcrit.connection import Connection
from famcrit.daemon import DAEMON
from support import Case, cubic, cusp_at, d, daemons, endless, is_running

HERE = Path(__file__).parent


@contextmanager
def shortly(action: Callable[[], object]) -> Iterator[None]:
    timer = threading.Timer(0.3, action)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()


class Lifetime(Case):
    def setUp(self) -> None:
        super().setUp()
        self.assert_answers()
        (self.daemon,) = daemons()

    def test_the_daemon_is_kept_after_answers_and_errors(self) -> None:
        with self.assertRaises(ValueError):
            famcrit("t^", "t", "d")
        self.assert_answers()
        self.assertEqual(daemons(), [self.daemon])

    def test_ctrl_c(self) -> None:
        ctrl_c = shortly(lambda: os.kill(os.getpid(), signal.SIGINT))
        with self.assertRaises(KeyboardInterrupt), ctrl_c:
            endless()
        self.assert_answers()
        self.assertEqual(daemons(), [self.daemon])

    def test_alarm_cancels_the_work(self) -> None:
        self.addCleanup(cancel_alarm)
        # With room for one request, the next is answered only if the first has stopped.
        with mock.patch.dict(os.environ, FAMCRIT_MAX_RUNNING="1"):
            self.assert_answers()
            with self.assertRaises(AlarmInterrupt):
                alarm(0.3)
                endless()
            alarm(30)
            self.assert_answers()

    def test_interrupt_that_loses_half_a_reply(self) -> None:
        receive = mock.patch.object(Connection, "_receive", side_effect=KeyboardInterrupt)
        with self.assertRaises(KeyboardInterrupt), receive:
            cusp_at(1)
        self.assert_answers()
        self.assertEqual(len(daemons()), 1)

    def test_timeout(self) -> None:
        with self.assertRaises(TimeoutError):
            endless(timeout=0.1)
        self.assert_answers()

    def test_killed_just_before_a_call(self) -> None:
        for _ in range(5):
            os.kill(daemons()[0], signal.SIGKILL)
            self.assert_answers()

    def test_killed_during_a_call(self) -> None:
        killed = shortly(lambda: os.kill(self.daemon, signal.SIGKILL))
        with self.assertRaisesRegex(RuntimeError, "the next call will start it again"), killed:
            endless()
        self.assert_answers()

    def test_a_raised_limit_applies_to_the_next_call(self) -> None:
        with mock.patch.dict(os.environ, FAMCRIT_MAX_DEGREE="2"):
            self.assertRaisesRegex(ValueError, "FAMCRIT_MAX_DEGREE", cusp_at, 1)
        self.assert_answers()
        self.assertEqual(len(daemons()), 1)

    def test_a_question_over_the_size_limit(self) -> None:
        with mock.patch.dict(os.environ, FAMCRIT_MAX_MESSAGE_BYTES="1000"):
            self.assertRaisesRegex(ValueError, "FAMCRIT_MAX_MESSAGE_BYTES", cusp_at, 10**1000)
            self.assert_answers()

    def test_a_question_larger_than_a_pipe(self) -> None:
        self.assertEqual(famcrit("t^2" + " " * 500_000, "t^3 - d*t", "d"), [0])


class Concurrency(Case):
    def test_threads_share_one_daemon(self) -> None:
        DAEMON.stop()
        with ThreadPoolExecutor(8) as pool:
            answers = list(pool.map(lambda n: list(cubic(d**2 - n)), range(1, 49)))
        self.assertEqual([high**2 for _, high in answers], list(range(1, 49)))
        self.assertEqual(len(daemons()), 1)

    def test_a_long_call_does_not_hold_up_other_threads(self) -> None:
        with ThreadPoolExecutor(1) as pool:
            long_call = pool.submit(endless, timeout=60)
            for _ in range(3):
                self.assert_answers()
            self.assertFalse(long_call.done())
            DAEMON.stop()
            self.assertRaises(RuntimeError, long_call.result)

    def test_parallel(self) -> None:
        def work(n: int) -> tuple[Any, list[int]]:
            return cubic(d**2 - n), daemons()

        self.assert_answers()
        own = daemons()
        results = {args[0]: result for (args, _), result in parallel(4)(work)(list(range(1, 13)))}
        self.assertEqual(len(results), 12)
        for n, (answer, (daemon,)) in results.items():
            self.assertEqual(answer, [-AA(n).sqrt(), AA(n).sqrt()])
            self.assert_ends(daemon)
        self.assert_answers()
        self.assertEqual(daemons(), own)


class Exit(Case):
    def test_a_normal_exit_ends_the_daemon(self) -> None:
        script = "from support import *; cusp_at(1); print(*daemons())"
        daemon = int(subprocess.check_output([sys.executable, "-c", script], cwd=HERE))
        self.assertFalse(is_running(daemon))

    def test_a_busy_daemon_ends_when_sage_is_killed_though_a_fork_lives_on(self) -> None:
        script = """if True:
            from support import *
            import sys, threading
            cusp_at(1)
            if os.fork() == 0:
                sys.stdin.read()
                os._exit(0)
            threading.Timer(0.3, lambda: print(*daemons(), flush=True)).start()
            endless()
        """
        command, pipe = [sys.executable, "-c", script], subprocess.PIPE
        with subprocess.Popen(command, cwd=HERE, stdin=pipe, stdout=pipe) as sage:
            assert sage.stdout
            daemon = int(sage.stdout.readline())
            sage.kill()
            self.assert_ends(daemon)
