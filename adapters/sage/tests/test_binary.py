"""Finding famcritd, and saying what is wrong when it is missing or another program."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path
from typing import Any
from unittest import mock

from famcrit import binary, daemon
from support import Case, cusp_at


class Binary(Case):
    def setUp(self) -> None:
        super().setUp()
        self.real = binary.locate()
        self.directory = Path(tempfile.mkdtemp(prefix="it's a $(dir) ; λ "))
        self.addCleanup(shutil.rmtree, self.directory)
        self.patch(mock.patch.dict(os.environ))
        os.environ.pop("FAMCRITD", None)
        daemon.DAEMON.stop()
        self.addCleanup(daemon.DAEMON.stop)

    def patch(self, patcher: Any) -> None:
        patcher.start()
        self.addCleanup(patcher.stop)

    def program(self, script: str) -> str:
        path = self.directory / "famcritd"
        path.write_text(script)
        path.chmod(0o755)
        return str(path)

    def record(self, path: str) -> None:
        self.patch(mock.patch.object(binary, "RECORD", self.directory / "famcritd.path"))
        binary.RECORD.write_bytes(os.fsencode(path) + b"\n")

    def assert_one_sentence(self, pattern: str) -> None:
        with self.assertRaisesRegex(RuntimeError, pattern) as caught:
            cusp_at(1)
        self.assertNotIn("\n", str(caught.exception))
        self.assertTrue(caught.exception.__suppress_context__ or not caught.exception.__context__)

    def test_order_of_search(self) -> None:
        on_path = self.program("")
        os.environ["PATH"] = str(self.directory)
        self.record(self.real)
        self.assertEqual(binary.locate(), self.real)
        self.record(str(self.directory / "moved away"))
        self.assertEqual(binary.locate(), on_path)
        self.record(on_path)
        os.environ["FAMCRITD"] = self.real
        self.assertEqual(binary.locate(), self.real)

    def test_no_shell_reads_the_path(self) -> None:
        link = self.directory / "a b"
        link.symlink_to(self.real)
        os.environ["FAMCRITD"] = str(link)
        self.assert_answers()

    def test_missing(self) -> None:
        self.record("")
        os.environ["PATH"] = str(self.directory)
        self.assert_one_sentence("famcritd was not found; run `famcritd install sage`")
        os.environ["FAMCRITD"] = str(self.directory)
        self.assert_one_sentence("FAMCRITD is .* not a program")
        os.environ["FAMCRITD"] = self.real
        self.assert_answers()

    def test_mismatched(self) -> None:
        version = '{"jsonrpc":"2.0","id":1,"result":{"protocol_version":2}}'
        for script, reason in {
            f"#!/bin/sh\nread line; echo '{version}'; read line": "speaks protocol 2, not 1",
            "#!/bin/sh\nexec cat": "does not tell its version",
            "#!/bin/sh\necho usage; exec cat": "not JSON-RPC",
            "#!/bin/sh\nexit 3": "it ended",
            "made for another processor": "cannot be run",
        }.items():
            with self.subTest(reason):
                os.environ["FAMCRITD"] = self.program(script)
                self.assert_one_sentence(f"{reason}.*famcritd install sage")

    def test_silent(self) -> None:
        os.environ["FAMCRITD"] = self.program("#!/bin/sh\nexec sleep 100")
        self.patch(mock.patch.object(daemon, "START_SECONDS", 0.1))
        self.assert_one_sentence("does not answer")
