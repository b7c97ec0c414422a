#!/usr/bin/env python3
"""Makes the portable archive from built programs and the Debian packages of their libraries."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent.parent

# Every Linux has these, and its graphics drivers need its own versions.
NEVER_BUNDLED = re.compile(r"ld-linux|lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\+\+)\.so")
# Only Qt and the programs use these, so our copies always serve. Any other library may be shared with a graphics
# driver or have to read the system's settings, so our copy is only a fallback.
ALWAYS_OURS = re.compile(r"lib(Qt6|QCustomPlot|icu|b2\.|double-conversion|jpeg|lzf|md4c|pcre2-16)")
# The loader expands $LIB to the system's name for its library folder. As an RPATH, not a RUNPATH, this holds for
# the plugins too, and comes before an LD_LIBRARY_PATH that leads to another Qt.
SEARCH_PATH = "$ORIGIN/../lib:/usr/$LIB:$ORIGIN/../lib/fallback"

COMMAND_LINE_PLUGINS = ["imageformats/libqjpeg.so"]
WINDOW_PLUGINS = [
    "platforminputcontexts/lib*.so", "platforms/libqoffscreen.so", "platforms/libqwayland*.so",
    "platforms/libqxcb.so", "renderers/libopenglrenderer.so", "wayland-decoration-client/libbradient.so",
    "wayland-graphics-integration-client/libqt-plugin-wayland-egl.so", "wayland-shell-integration/libxdg-shell.so",
    "xcbglintegrations/lib*.so",
]
FONTS = ["DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSansMono.ttf"]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def dynamic_entries(binary: Path, kind: str) -> list[str]:
    return re.findall(rf"\({kind}\).*\[(.*)\]", output_of("readelf", "--dynamic", binary))


def glibc_needed(binaries: list[Path]) -> str:
    versions = re.findall(r"Name: GLIBC_2\.(\d+)", output_of("readelf", "--version-info", *binaries))
    return f"2.{max(map(int, versions))}"


def matching(folder: Path, patterns: list[str]) -> list[Path]:
    found: list[Path] = []
    for pattern in patterns:
        found += sorted(folder.glob(pattern)) or sys.exit(f"{folder / pattern} is missing.")
    return found


class Bundle:
    def __init__(self, top: Path, libraries: Path) -> None:
        self.top = top
        self.library_folders = [libraries, Path("/lib") / libraries.name]
        # What was copied from the system's packages, by the place of its copy.
        self.origins: dict[Path, Path] = {}

    def add(self, source: Path, place: str | Path) -> Path:
        copy = self.top / place
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, copy)
        return copy

    def add_packaged(self, source: Path, place: str | Path) -> None:
        copy = self.add(source, place)
        self.origins[copy] = source
        if ".so" in source.name:
            self.add_libraries_of(source)
            # A library's own search path would hide the programs'.
            if dynamic_entries(source, "RUNPATH"):
                output_of("patchelf", "--remove-rpath", copy)

    def add_libraries_of(self, binary: Path) -> None:
        own_folders = [Path(folder) for path in dynamic_entries(binary, "RUNPATH") for folder in path.split(":")]
        for name in dynamic_entries(binary, "NEEDED"):
            place = Path("lib" if ALWAYS_OURS.match(name) else "lib/fallback") / name
            if NEVER_BUNDLED.match(name) or self.top / place in self.origins:
                continue
            found = [folder / name for folder in self.library_folders + own_folders if (folder / name).exists()]
            self.add_packaged(found[0] if found else sys.exit(f"{binary} needs {name}, which is missing."), place)

    def add_program(self, program: Path, strip: str) -> None:
        copy = self.add(program, f"bin/{program.name}")
        output_of(strip, copy)
        output_of("patchelf", "--force-rpath", "--set-rpath", SEARCH_PATH, copy)
        self.add_libraries_of(program)

    def add_licences(self) -> None:
        # dpkg knows some files under /lib and others under /usr/lib.
        patterns = [f"*/{origin.resolve().relative_to('/usr')}" for origin in self.origins.values()]
        owners = output_of("dpkg-query", "--search", *patterns)
        packages = sorted({line.split(": ")[0] for line in owners.splitlines()})
        for package in packages:
            name = package.split(":")[0]
            terms = self.add(Path(f"/usr/share/doc/{name}/copyright"), f"licences/{name}.txt").read_text("utf-8")
            for licence in Path("/usr/share/common-licenses").iterdir():
                if f"common-licenses/{licence.name}" in terms:
                    self.add(licence, f"licences/common-licenses/{licence.name}")
        sources = output_of("dpkg-query", "--show", "-f", "${Package}: ${source:Package} ${source:Version}\\n",
                            *packages)
        (self.top / "licences/sources.txt").write_text(
            f"Each Debian package that files were taken from, with its source package and version.\n\n{sources}")

    def add_texts(self) -> None:
        shutil.copytree(PACKAGING / "licences", self.top / "licences", dirs_exist_ok=True)
        shutil.copytree(PACKAGING.parent / "docs", self.top / "manual",
                        ignore=shutil.ignore_patterns("regenerate"))
        self.add(PACKAGING / "notices.txt", "notices.txt")
        self.add(PACKAGING / "linux/70-lidarscope.rules", "70-lidarscope.rules")
        self.add(PACKAGING / "linux/qt.conf", "bin/qt.conf")
        binaries = [*self.top.glob("bin/lidarscope*"), *self.top.glob("lib/**/*.so*"),
                    *self.top.glob("plugins/*/*.so")]
        readme = (PACKAGING / "linux/archive-readme.txt").read_text("utf-8").format(
            glibc=glibc_needed([path for path in binaries if path.parent.name != "fallback"]),
            fallback_glibc=glibc_needed(binaries))
        (self.top / "README.txt").write_text(readme)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, required=True, help="the archive, NAME.tar.xz")
    parser.add_argument("--libraries", type=Path, required=True, help="the folder of Qt's libraries")
    parser.add_argument("--plugins", type=Path, required=True, help="the folder of Qt's plugins")
    parser.add_argument("--translations", type=Path, required=True, help="the folder of Qt's translations")
    parser.add_argument("--strip", required=True, help="the strip of the programs' architecture")
    parser.add_argument("programs", type=Path, nargs="+")
    arguments = parser.parse_args()
    if not shutil.which("dpkg-query"):
        sys.exit("The archive is made on Debian, whose packages name the licence of each library.")

    name = arguments.output.name.removesuffix(".tar.xz")
    has_window = any(program.name == "lidarscope" for program in arguments.programs)
    catalogues = [path.stem.replace("lidarscope", "qtbase") + ".qm"
                  for path in (PACKAGING.parent / "translations").glob("*.ts")]
    with tempfile.TemporaryDirectory() as scratch:
        bundle = Bundle(Path(scratch) / name, arguments.libraries)
        for program in arguments.programs:
            bundle.add_program(program, arguments.strip)
        for plugin in matching(arguments.plugins, COMMAND_LINE_PLUGINS + (WINDOW_PLUGINS if has_window else [])):
            bundle.add_packaged(plugin, "plugins" / plugin.relative_to(arguments.plugins))
        for catalogue in matching(arguments.translations, catalogues):
            bundle.add_packaged(catalogue, f"translations/{catalogue.name}")
        for font in matching(Path("/usr/share/fonts/truetype/dejavu"), FONTS if has_window else []):
            bundle.add_packaged(font, f"fonts/{font.name}")
        bundle.add_licences()
        bundle.add_texts()
        arguments.output.parent.mkdir(parents=True, exist_ok=True)
        output_of("tar", "--create", "--use-compress-program=xz --threads=0", "--owner=0", "--group=0",
                  "--mode=u+w,go=rX", "--sort=name", "--file", arguments.output, "--directory", scratch, name)
    print(f"Made {arguments.output}")


if __name__ == "__main__":
    main()
