#!/usr/bin/env python3
"""Checks that a bundle's Info.plist fits the files beside it, and what the sources need from macOS."""

import plistlib
import re
import sys
from pathlib import Path


def main() -> None:
    contents = Path(sys.argv[1]) / "Contents"
    keys = plistlib.loads((contents / "Info.plist").read_bytes())
    problems = [f"{key} is empty" for key, value in keys.items() if not value]

    for key in ("NSBluetoothAlwaysUsageDescription", "NSLocalNetworkUsageDescription"):
        if key not in keys:
            problems.append(f"{key} is missing")
    for path in (f"MacOS/{keys['CFBundleExecutable']}", f"Resources/{keys['CFBundleIconFile']}"):
        if not (contents / path).is_file():
            problems.append(f"there is no {path}")

    kinds = (Path(__file__).resolve().parents[2] / "protocols/devices").glob("*/kind.cpp")
    services = {name for kind in kinds for name in re.findall(r'"(_[\w-]+\._(?:tcp|udp))"', kind.read_text())}
    if services != set(keys["NSBonjourServices"]):
        problems.append(f"NSBonjourServices must be {sorted(services)}")

    if problems:
        sys.exit(f"Info.plist: {'; '.join(problems)}.")


if __name__ == "__main__":
    main()
