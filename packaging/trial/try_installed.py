#!/usr/bin/env python3
"""Runs the installed programs as a new user would: the demo with each renderer, then the commissioning check."""

import argparse
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image

# With these, Qt names each library that it loads.
TELL_OF_PLUGINS = ["env", "QT_DEBUG_PLUGINS=1", "QT_FORCE_STDERR_LOGGING=1"]


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    finished = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", timeout=180)
    if finished.returncode != 0:
        sys.exit(f"{finished.stdout}{finished.stderr}{' '.join(command)} exited with {finished.returncode}.")
    return finished


def cloud_pixels(path: Path) -> tuple[int, int]:
    """How many vivid pixels the middle of the 3D view has, and in how many hues. Nothing but points is there."""
    picture = Image.open(path)
    width, height = picture.size
    middle = picture.crop((width * 2 // 10, height * 3 // 10, width * 6 // 10, height * 6 // 10))
    colours = middle.convert("RGB").convert("HSV").getcolors(width * height)
    vivid = [(count, hue) for count, (hue, saturation, value) in colours if saturation > 110 and value > 110]
    return sum(count for count, _ in vivid), len({hue for _, hue in vivid})


@contextmanager
def emulated_slambox(command_line: list[str], scans: str) -> Iterator[str]:
    """Gives the address of an emulator that plays `scans` over UDP."""
    command = [*command_line, "emulate", "slambox", "--listen", "127.0.0.1:0", "--source", scans]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as emulator:
        try:
            address = emulator.stdout.readline().strip() if emulator.stdout else ""
            yield address or sys.exit(f"{' '.join(command)} printed no address.")
        finally:
            emulator.kill()


def try_window(window: list[str], source: str, renderer: str, picture: Path) -> None:
    picture.unlink(missing_ok=True)
    log = run([*window, source, "--renderer", renderer, "--screenshot", str(picture), "--after", "10"]).stderr
    # The program falls back on its own rasteriser, which would hide a missing OpenGL.
    used_qt3d = any("openglrenderer" in line and "loaded library" in line for line in log.splitlines())
    if used_qt3d != (renderer == "qt3d"):
        sys.exit(f"{log}{source} was not drawn by the {renderer} renderer.")
    pixels, hues = cloud_pixels(picture)
    print(f"{renderer}: {pixels} pixels of the cloud in {hues} hues, in {picture}")
    if pixels < 5000 or hues < 20:
        sys.exit(f"That is no picture of the cloud of {source}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pictures", type=Path, required=True, help="the folder that gets the screenshots")
    parser.add_argument("--renderers", default="software,qt3d", help="which to try, between commas")
    parser.add_argument("--window", help="what starts the window, in place of the program in that folder")
    parser.add_argument("--scans", help="a KITTI folder to show too, through the SLAMBOX emulator")
    parser.add_argument("programs", type=Path, help="the folder that holds the programs")
    parser.add_argument("launcher", nargs=argparse.REMAINDER, help="a command to run the programs through")
    arguments = parser.parse_args()

    pictures = arguments.pictures.resolve()
    pictures.mkdir(parents=True, exist_ok=True)
    program = arguments.window.split() if arguments.window else [str(arguments.programs / "lidarscope")]
    window = [*arguments.launcher, *TELL_OF_PLUGINS, *program]
    command_line = [*arguments.launcher, str(arguments.programs / "lidarscope-cli")]
    for renderer in arguments.renderers.split(","):
        try_window(window, "--demo", renderer, pictures / f"{renderer}.png")
    if arguments.scans:
        with emulated_slambox(command_line, arguments.scans) as address:
            try_window(window, address, "software", pictures / "scans.png")
    print(run([*command_line, "check", "demo:slambox"]).stdout)
    print("The programs work.")


if __name__ == "__main__":
    main()
