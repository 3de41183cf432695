"""Adds a Java runtime to the plain archive, and packs it as an archive, a wheel and an npm package.

Maven runs it with the version, the JDK's folder and the build folder. The artefacts are for the
system and the processor that build them.
"""

import base64
import hashlib
import json
import platform
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

NAME = "anc-cli"
SUMMARY = "Scores a command-line tool on how well an AI agent can use it."
MODULES = "java.base,java.logging,java.management,java.naming,java.security.jgss,java.sql,java.xml," \
          "jdk.charsets,jdk.crypto.ec,jdk.unsupported"
MAC = sys.platform == "darwin"
ARCH = platform.machine()
ENTRY_POINT = """import os
import sys


def main():
    launcher = os.path.join(os.path.dirname(__file__), "bin", "anc")
    os.execv("/bin/sh", ["sh", launcher, *sys.argv[1:]])
"""


def stage(plain: Path, jdk: Path, folder: Path) -> Path:
    """Links become files, since neither a wheel nor an npm package can hold any."""
    subprocess.run(["tar", "xzf", plain, "-C", folder], check=True)
    (tree,) = folder.iterdir()
    runtime = folder / "runtime"
    subprocess.run([jdk / "bin/jlink", "--add-modules", MODULES, "--strip-java-debug-attributes",
                    "--no-header-files", "--no-man-pages", "--output", runtime], check=True)
    shutil.copytree(runtime, tree / "lib/anc/runtime")
    for path in tree.rglob("*"):
        path.chmod(0o755 if path.stat().st_mode & 0o100 else 0o644)
    return tree


def files(tree: Path) -> list[Path]:
    return sorted(path for path in tree.rglob("*") if path.is_file())


def pack(tree: Path, top: str, file: Path) -> None:
    def unowned(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid = entry.gid = 0
        entry.uname = entry.gname = "root"
        return entry

    with tarfile.open(file, "w:gz", compresslevel=6) as archive:
        archive.add(tree, top, filter=unowned)


def wheel_platform(tree: Path) -> str:
    """On Linux it names the newest glibc that a program of the runtime asks for."""
    if MAC:
        return f"macosx_11_0_{ARCH}"
    programs = (path for path in files(tree / "lib/anc/runtime") if path.name != "modules")
    minors = [int(minor) for path in programs for minor in re.findall(rb"GLIBC_2\.(\d+)", path.read_bytes())]
    return f"manylinux_2_{max(17, *minors)}_{ARCH}" if minors else f"musllinux_1_2_{ARCH}"


def wheel(tree: Path, version: str, target: Path) -> None:
    module = NAME.replace("-", "_")
    tag = f"py3-none-{wheel_platform(tree)}"
    info = f"{module}-{version}.dist-info"
    record = []
    with zipfile.ZipFile(target / f"{module}-{version}-{tag}.whl", "w") as archive:

        def put(name: str, content: bytes, mode: int = 0o100644) -> None:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = mode << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
            record.append(f"{name},sha256={digest},{len(content)}\n")

        for path in files(tree):
            put(f"{module}/{path.relative_to(tree)}", path.read_bytes(), path.stat().st_mode)
        put(f"{module}/__init__.py", ENTRY_POINT.encode())
        for licence in ("LICENSE", "THIRD-PARTY.txt"):
            put(f"{info}/licenses/{licence}", (tree / "share/anc" / licence).read_bytes())
        put(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {NAME}\nVersion: {version}\n"
                                f"Summary: {SUMMARY}\nLicense: MIT\n".encode())
        put(f"{info}/WHEEL", f"Wheel-Version: 1.0\nGenerator: anc\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
        put(f"{info}/entry_points.txt", f"[console_scripts]\nanc = {module}:main\n".encode())
        put(f"{info}/RECORD", ("".join(record) + f"{info}/RECORD,,\n").encode())


def npm_package(tree: Path, version: str, file: Path) -> None:
    manifest = {"name": NAME, "version": version, "description": SUMMARY, "license": "MIT",
                "bin": {"anc": "bin/anc"}, "os": [sys.platform],
                "cpu": [{"x86_64": "x64", "aarch64": "arm64"}.get(ARCH, ARCH)]}
    (tree / "package.json").write_text(json.dumps(manifest, indent=2) + "\n")
    pack(tree, "package", file)


def main(version: str, jdk: Path, target: Path) -> None:
    plain = target / f"anc-{version}.tar.gz"
    if not plain.exists():
        sys.exit(f"dist: {plain} is missing; build without -Dquick")
    system = f"{'macos' if MAC else 'linux'}-{ARCH}"
    with tempfile.TemporaryDirectory() as folder:
        tree = stage(plain, jdk, Path(folder))
        pack(tree, tree.name, target / f"anc-{version}-{system}.tar.gz")
        wheel(tree, version, target)
        npm_package(tree, version, target / f"{NAME}-{version}-{system}.tgz")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
