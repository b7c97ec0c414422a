#!/usr/bin/env python3
"""Runs the installed programs as a new user would: the demo with each renderer, then the commissioning check."""

import argparse
import subprocess
import sys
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


def try_demo(launcher: list[str], program: Path, renderer: str, picture: Path) -> None:
    picture.unlink(missing_ok=True)
    options = ["--demo", "--renderer", renderer, "--screenshot", str(picture), "--after", "10"]
    log = run([*launcher, *TELL_OF_PLUGINS, str(program), *options]).stderr
    # The program falls back on its own rasteriser, which would hide a missing OpenGL.
    used_qt3d = any("openglrenderer" in line and "loaded library" in line for line in log.splitlines())
    if used_qt3d != (renderer == "qt3d"):
        sys.exit(f"{log}The demo was not drawn by the {renderer} renderer.")
    pixels, hues = cloud_pixels(picture)
    print(f"{renderer}: {pixels} pixels of the cloud in {hues} hues, in {picture}")
    if pixels < 5000 or hues < 20:
        sys.exit("That is no picture of the demo's cloud.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pictures", type=Path, required=True, help="the folder that gets the screenshots")
    parser.add_argument("--renderers", default="software,qt3d", help="which to try, between commas")
    parser.add_argument("programs", type=Path, help="the folder that holds the programs")
    parser.add_argument("launcher", nargs=argparse.REMAINDER, help="a command to run the programs through")
    arguments = parser.parse_args()

    arguments.pictures.mkdir(parents=True, exist_ok=True)
    for renderer in arguments.renderers.split(","):
        picture = arguments.pictures.resolve() / f"{renderer}.png"
        try_demo(arguments.launcher, arguments.programs / "lidarscope", renderer, picture)
    print(run([*arguments.launcher, str(arguments.programs / "lidarscope-cli"), "check", "demo:slambox"]).stdout)
    print("The installed programs work.")


if __name__ == "__main__":
    main()
