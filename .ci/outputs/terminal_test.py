"""Runs the program as a person does: on a terminal, in a pipe, with Ctrl-C, and on a server with no display."""

import csv
import os
import pty
import select
import shlex
import shutil
import signal
import subprocess
import time
import unittest
from collections.abc import Callable

from program import HELMFREE, HERE, PATIENCE, InFolder, command

INTERRUPTED = 128 + signal.SIGINT
ENDLESS = ("--repeat", "1000000")


class Terminal(InFolder):
    def start(self, arguments: list[str], stream: int) -> subprocess.Popen[bytes]:
        # A job that a script runs in the background inherits an ignored SIGINT.
        process = subprocess.Popen(
            arguments,
            cwd=self.folder,
            stdout=stream,
            stderr=stream,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def wait_for(self, process: subprocess.Popen[bytes], condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertIsNone(process.poll(), "it ended too soon")
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def interrupt(self, process: subprocess.Popen[bytes]) -> None:
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(timeout=30), INTERRUPTED)

    def test_long_work_shows_progress_on_a_terminal_and_erases_it(self) -> None:
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        shown = bytearray()

        def read() -> bytearray:
            while select.select([screen], [], [], 0.05)[0]:
                shown.extend(os.read(screen, 4096))
            return shown

        process = self.start(command("ring", *ENDLESS, "--out", "ring.png"), line)
        self.wait_for(process, lambda: b" s  solving" in read())
        self.interrupt(process)
        self.assertRegex(bytes(read()), rb"\r +\r$")
        self.assertEqual(self.files(), [])

    def test_ctrl_c_during_a_write_keeps_the_old_file_and_a_pipe_gets_no_progress(self) -> None:
        (self.folder / "field.csv").write_text("old")
        process = self.start(command("ring", "--set", "output.grid=1500", "--out", "field.csv"), subprocess.PIPE)

        def half_written() -> bool:
            try:
                return any(path.stat().st_size > 0 for path in self.folder.glob(".*.tmp"))
            except FileNotFoundError:
                return False

        self.wait_for(process, half_written)
        self.interrupt(process)
        self.assertEqual(self.files(), ["field.csv"])
        self.assertEqual((self.folder / "field.csv").read_text(), "old")
        self.assertNotIn(b"\r", process.stdout.read() + process.stderr.read())

    def test_a_timeout_ends_a_process_whose_output_nobody_reads(self) -> None:
        sweep = ("--sweep", "constants.k=1:3:100000", "--timeout", "2")
        points = "output.points=[" + ", ".join(f"[{i / 1000}, 0]" for i in range(500)) + "]"
        process = self.start(command("plane-wave", "--set", points, *sweep), subprocess.PIPE)
        self.assertEqual(process.wait(timeout=PATIENCE), 3)
        self.assertIn(b"the timeout of 2 s was reached", process.stderr.read())

    def test_a_terminal_in_the_c_locale_gets_ascii(self) -> None:
        screen, line = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, line)
        process = self.start(["env", "LC_ALL=C", *command("plane-wave")], line)
        self.assertEqual(process.wait(timeout=PATIENCE), 0)
        self.assertIn("+/- ", os.read(screen, 4096).decode("ascii"))

    def test_a_path_may_have_any_letters_whatever_the_locale(self) -> None:
        shutil.copy(HERE / "plane-wave.toml", self.folder / "Größe λ.toml")
        others = {name: value for name, value in os.environ.items() if not name.startswith(("LANG", "LC_"))}
        for locale in (
            {},
            {"LANG": "POSIX"},
            {"LANG": "xx_XX.UTF-8"},
            {"LANG": "xx_XX"},
            {"LANG": "C.UTF-8", "LC_ALL": "C"},
            {"LANG": "C.UTF-8", "LC_ALL": "xx_XX.UTF-8"},
            {"LANG": "C.UTF-8", "LC_CTYPE": "UTF-8"},
            {"LANG": "C.UTF-8", "LC_TIME": "xx_XX.UTF-8"},
        ):
            with self.subTest(locale):
                arguments = [HELMFREE, "solve", "Größe λ.toml", "--out", "é.csv"]
                done = subprocess.run(
                    arguments, cwd=self.folder, env=others | locale, capture_output=True, timeout=PATIENCE
                )
                self.assertEqual(done.returncode, 0, done.stderr)
                (self.folder / "é.csv").unlink()

    def print_to(self, stream: int, arguments: list[str]) -> tuple[int, str]:
        done = subprocess.run(arguments, cwd=self.folder, stdout=stream, stderr=subprocess.PIPE, timeout=PATIENCE)
        return done.returncode, done.stderr.decode()

    def test_a_closed_pipe_is_no_fault_and_stops_only_work_for_nobody(self) -> None:
        reader, pipe = os.pipe()
        self.addCleanup(os.close, pipe)
        os.close(reader)
        self.assertEqual(self.print_to(pipe, [HELMFREE, "plugins"]), (0, ""))
        self.assertEqual(self.print_to(pipe, command("plane-wave", "--out", "kept.csv")), (0, ""))
        self.assertEqual(self.files(), ["kept.csv"])
        sweep = command("plane-wave", "--sweep", "constants.k=1:3:100000")
        self.assertEqual(self.print_to(pipe, sweep), (128 + signal.SIGPIPE, ""))

    def test_a_full_disk_is_a_fault_of_any_command(self) -> None:
        sweep = command("plane-wave", "--sweep", "constants.k=1:3:100000")
        with open("/dev/full", "wb") as full:
            for arguments in ([HELMFREE, "plugins"], command("plane-wave"), sweep):
                code, message = self.print_to(full.fileno(), arguments)
                self.assertEqual(code, 2, arguments)
                self.assertRegex(message, "standard output: .*\n.*free space")

    def test_an_interrupted_sweep_resumes(self) -> None:
        # The rows overfill the pipe, which holds the sweep up until it is interrupted.
        points = "output.points=[" + ", ".join(f"[{i / 100}, 0]" for i in range(50)) + "]"
        sweep = ("--set", points, "--sweep", "constants.k=1:3:60", "--out", "sweep.csv")
        process = self.start(command("plane-wave", *sweep), subprocess.PIPE)
        self.wait_for(process, lambda: process.stdout.readline().startswith(b"5,"))
        self.interrupt(process)
        self.assertEqual(self.files(), ["sweep.csv.resume"])
        self.assertIn(b"the same command resumes", process.stderr.read())

        self.assertRegex(self.solve("plane-wave", *sweep).stderr, r"resuming after ([5-9]|\d\d) runs")
        self.assertEqual(self.files(), ["sweep.csv"])
        rows = list(csv.DictReader((self.folder / "sweep.csv").read_text().splitlines()))
        self.assertEqual([int(row["run"]) for row in rows], [run for run in range(1, 61) for _ in range(50)])

    def test_a_picture_needs_no_display_and_no_fonts(self) -> None:
        (self.folder / "fonts.conf").write_text("<fontconfig/>")
        bare = {"DISPLAY": "", "FONTCONFIG_FILE": str(self.folder / "fonts.conf"), "LC_ALL": "C"}
        self.solve("ring", "--out", "usual.png")
        self.assertEqual(self.solve("ring", "--out", "bare.png", **bare).stderr, "")
        self.assertEqual((self.folder / "bare.png").read_bytes(), (self.folder / "usual.png").read_bytes())

    def test_bash_completes_an_option(self) -> None:
        script = f"""
            source <({shlex.quote(HELMFREE)} completion)
            COMP_WORDS=(helmfree solve --sw) COMP_CWORD=2 COMP_LINE="helmfree solve --sw"
            _complete_helmfree
            echo "${{COMPREPLY[@]}}"
        """
        done = subprocess.run(["bash", "-c", script], capture_output=True, text=True, timeout=PATIENCE)
        self.assertEqual(done.stdout.split(), ["--sweep"], done.stderr)


if __name__ == "__main__":
    unittest.main()
