"""
JSON-RPC with one child process.

There is no thread of our own, because Sage forks, and its signal handlers
expect the main thread. Whoever waits for a reply moves the bytes of everyone.
"""

from __future__ import annotations

import itertools
import json
import math
import os
import select
import subprocess
import threading
import time
from contextlib import suppress
from typing import Any

Json = dict[str, Any]

# How soon a thread notices that another one has read its reply.
_POLL_SECONDS = 0.02
# How often the pipes are tried on Windows, which cannot wait for one.
_NAP_SECONDS = 0.001


class ConnectionLostError(Exception):
    """The child ended, kept silent, or wrote something that is not a reply."""


class Connection:
    """A child process that any number of threads may ask at once."""

    def __init__(self, program: str) -> None:
        # In a session of its own, the child does not get the terminal's Ctrl-C.
        self._process = subprocess.Popen(
            [program],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        self._descriptors = self._input.fileno(), self._output.fileno()
        for descriptor in self._descriptors:
            os.set_blocking(descriptor, False)
        self._ids = itertools.count(1)
        self._lock = threading.RLock()
        self._unsent = bytearray()
        self._unread = bytearray()
        self._replies: dict[int, Json | None] = {}
        self._intact = True

    def request(self, method: str, params: Json, patience: float = math.inf) -> Json:
        """Return the response, or cancel the request if the wait is interrupted."""
        number = next(self._ids)
        deadline = time.monotonic() + patience
        line = _encode({"id": number, "method": method, "params": params})
        try:
            self._replies[number] = None
            self._exchange(line)
            while (reply := self._replies[number]) is None:
                if time.monotonic() > deadline:
                    raise ConnectionLostError("it does not answer")
                self._wait()
                self._exchange()
            return reply
        finally:
            if self._replies.pop(number, None) is None:
                with suppress(ConnectionLostError):
                    self._exchange(_encode({"method": "$/cancelRequest", "params": {"id": number}}))

    def close(self) -> None:
        """End the child."""
        with self._lock:
            self._close_pipes()
            self._process.kill()
            self._process.wait()

    def disown(self) -> None:
        """After a fork, leave the child to the parent. The lock may be held for ever here."""
        self._close_pipes()
        self._process.returncode = 0

    def _close_pipes(self) -> None:
        self._intact = False
        self._input.close()
        self._output.close()

    def _wait(self) -> None:
        if not hasattr(select, "poll"):
            time.sleep(_NAP_SECONDS)
            return
        poll = select.poll()
        if self._unsent:
            poll.register(self._descriptors[0], select.POLLOUT)
        poll.register(self._descriptors[1], select.POLLIN)
        poll.poll(1000 * _POLL_SECONDS)

    def _exchange(self, line: bytes = b"") -> None:
        """Queue a line, then write and read what the pipes allow without blocking."""
        with self._lock:
            if not self._intact:
                self.close()
                raise ConnectionLostError("it ended")
            # An exception from here on, Ctrl-C included, may lose bytes.
            self._intact = False
            self._unsent += line
            try:
                with suppress(BlockingIOError):
                    del self._unsent[: os.write(self._descriptors[0], self._unsent)]
                with suppress(BlockingIOError):
                    self._receive(os.read(self._descriptors[1], 1 << 20))
            except OSError:  # Windows reports a broken pipe as an invalid argument.
                raise ConnectionLostError("it ended") from None
            self._intact = True

    def _receive(self, chunk: bytes) -> None:
        if not chunk:
            raise ConnectionLostError("it ended")
        self._unread += chunk
        if b"\n" not in chunk:
            return
        *lines, self._unread = self._unread.split(b"\n")
        for line in lines:
            try:
                reply = json.loads(line)
                if reply["id"] in self._replies:
                    self._replies[reply["id"]] = reply
            except (ValueError, KeyError, TypeError):
                raise ConnectionLostError("it wrote something that is not JSON-RPC") from None


def _encode(message: Json) -> bytes:
    return json.dumps({"jsonrpc": "2.0", **message}, allow_nan=False).encode() + b"\n"
