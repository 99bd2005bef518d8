"""The one daemon of this process: started on first use, kept, and ended at exit."""

from __future__ import annotations

import atexit
import json
import os
import threading

from .binary import locate
from .connection import Connection, ConnectionLostError, Json

PROTOCOL_VERSION = 1
START_SECONDS = 10.0

# Room for what a request holds besides its params.
_ENVELOPE_BYTES = 100


class Daemon:
    """Keeps a working connection to famcritd."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._connection: Connection | None = None
        self._settings: dict[str, str] = {}
        self.limits: dict[str, int] = {}

    def request(self, method: str, params: Json) -> Json:
        """Return the response, which holds a result or an error."""
        connection = self._connect()
        # The daemon could not tell which request it refuses, as it would not read the id.
        if len(json.dumps(params)) + _ENVELOPE_BYTES > self.limits["message_bytes"]:
            message = f"the question is over the limit of {self.limits['message_bytes']} bytes"
            data = {"kind": "limit", "limit": "message_bytes"}
            return {"error": {"message": message, "data": data}}
        try:
            return connection.request(method, params)
        except ConnectionLostError as cause:
            raise RuntimeError(
                f"famcritd gave no answer, as {cause}; the next call will start it again"
            ) from None

    def stop(self) -> None:
        """End the daemon, if it runs."""
        connection, self._connection = self._connection, None
        if connection:
            connection.close()

    def forget(self) -> None:
        """After a fork, drop the parent's daemon: shared pipes would mix up the replies."""
        self._lock = threading.RLock()
        connection, self._connection = self._connection, None
        if connection:
            connection.disown()

    def _connect(self) -> Connection:
        settings = {name: os.environ[name] for name in os.environ if name.startswith("FAMCRIT")}
        kept = self._connection
        if kept and settings == self._settings and _answers(kept):
            return kept
        with self._lock:
            if self._connection and self._connection is not kept:
                return self._connection  # Another thread was quicker.
            self.stop()
            connection, self.limits = _start(locate())
            self._settings, self._connection = settings, connection
            return connection


def _answers(connection: Connection) -> bool:
    """Only a round trip tells a live process from one that was killed a moment ago."""
    try:
        connection.request("famcrit/version", {})
    except ConnectionLostError:
        return False
    return True


def _start(program: str) -> tuple[Connection, dict[str, int]]:
    try:
        connection = Connection(program)
    except OSError as cause:
        raise _mismatch(program, f"it cannot be run ({cause.strerror})") from None
    try:
        return connection, _greet(connection, program)
    except BaseException:
        connection.close()
        raise


def _greet(connection: Connection, program: str) -> dict[str, int]:
    """Check the protocol version, and return the limits that can be raised."""
    try:
        version = connection.request("famcrit/version", {}, START_SECONDS)["result"]
        if (spoken := version["protocol_version"]) != PROTOCOL_VERSION:
            raise _mismatch(program, f"it speaks protocol {spoken}, not {PROTOCOL_VERSION}")
        return dict(version["limits"])
    except ConnectionLostError as cause:
        raise _mismatch(program, str(cause)) from None
    except (KeyError, TypeError):
        raise _mismatch(program, "it does not tell its version") from None


def _mismatch(program: str, reason: str) -> RuntimeError:
    return RuntimeError(
        f"{program!r} does not work as this package's famcritd, as {reason}; "
        "run `famcritd install sage` again, and check any FAMCRITD or FAMCRIT_* variables"
    )


DAEMON = Daemon()
atexit.register(DAEMON.stop)
if hasattr(os, "register_at_fork"):  # Where it is missing, so is fork.
    os.register_at_fork(after_in_child=DAEMON.forget)
