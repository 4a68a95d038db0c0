"""Installs the build under a scratch prefix, and uses only what is there.

Usage: installed_test.py CMAKE BUILD_FOLDER
"""

import csv
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CMAKE, BUILD = sys.argv[1:3]


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.prefix = cls.scratch / "any prefix"
        cls.environment = os.environ | {
            "PATH": f"{cls.prefix}/bin:/usr/bin:/bin",
            "LIMN_DATA": str(cls.scratch / "data"),
            "LIMN_CACHE": f"{BUILD}/test-cache",
            "ALSOFT_DRIVERS": "null",
        }
        # By component, which leaves alone the manifest of a real install from this build.
        for component in ("runtime", "studio"):
            cls.output(CMAKE, "--install", BUILD, "--prefix", cls.prefix.name, "--component", component)

    @classmethod
    def output(cls, *command):
        done = subprocess.run(command, cwd=cls.scratch, env=cls.environment, capture_output=True, text=True, timeout=120)
        if done.returncode != 0:
            raise AssertionError(f"{command} gave {done.returncode}: {done.stderr}")
        return done.stdout

    def test_a_session_runs_on_the_installed_station(self):
        self.output("limn", "patients", "add", "--code", "sample")
        run = "limn session run --patient sample --exercise sort-cubes --switch 1:focus --seconds 2 --eye 64x64 --json"
        session = json.loads(self.output(*run.split()))["session"]
        self.output("limn", "export", str(session), "--format", "csv", "--out", "log")
        with open(self.scratch / "log/events.csv", encoding="utf-8-sig") as events:
            self.assertIn("strategy_changed", [row["type"] for row in csv.DictReader(events)])

    def test_the_station_needs_neither_qt_nor_sqlite(self):
        libraries = self.output("ldd", self.prefix / "bin/limn-runtime")
        self.assertIn("libvulkan", libraries)
        self.assertNotRegex(libraries, "(?i)libqt|sqlite")

    def test_the_unit_starts_the_installed_station(self):
        unit = (self.prefix / "lib/systemd/user/limn-runtime.service").read_text()
        self.assertIn(f'ExecStart="{self.prefix.resolve()}/bin/limn-runtime" ', unit)

    def test_the_manual_has_its_pictures(self):
        manual = self.prefix / "share/limn/manual"
        pictures = re.findall(r"\]\((images/.*?)\)", (manual / "studio.md").read_text(encoding="utf-8"))
        self.assertTrue(pictures)
        self.assertEqual([picture for picture in pictures if not (manual / picture).exists()], [])

    def test_a_man_page_has_every_option_that_help_has(self):
        for command in (["limn-studio"], ["limn-runtime"], ["limn", "session", "run"]):
            page = (self.prefix / f"share/man/man1/{command[0]}.1").read_text().replace("\\-", "-")
            options = re.findall(r"--[a-z-]+", self.output(*command, "--help"))
            self.assertGreater(len(options), 2)
            self.assertEqual([option for option in options if option not in page], [])

    def test_the_python_client_steers_a_session(self):
        manual = self.prefix / "share/limn/manual"
        recipe = re.search(r"^protoc .*?[^\\]$", (manual / "service.md").read_text(), re.MULTILINE | re.DOTALL)[0]
        self.output("sh", "-c", f'limn="$1"; {recipe}', "sh", self.prefix / "share/limn")

        command = "limn-runtime --listen 127.0.0.1:0 --headset simulated --eye 64x64 --data station --stop-with-parent"
        pipe = subprocess.PIPE
        with subprocess.Popen(command.split(), cwd=self.scratch, env=self.environment, stdin=pipe, stdout=pipe, text=True) as station:
            address = station.stdout.readline().split()[-1]
            said = self.output("env", "PYTHONPATH=.", sys.executable, manual / "examples/client.py", address)
        self.assertRegex(said, r"(?s)trial 1: .*strategy dim-table from frame [1-9].*ended: COMPLETED")
        self.assertEqual(len(re.findall(r"trial \d: (?:SUCCESS|ERROR)", said)), 3, said)
        self.assertEqual(list((self.scratch / "station/station/journals").iterdir()), [])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
