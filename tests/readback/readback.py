"""Exports each design named on the command line, reads the files back with FreeCAD, admesh,
lib3mf and the glTF validator, and compares what they find with what textcadc reported."""
import ctypes
import json
import math
import os
import re
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOLERANCE = 0.01  # of the meshes, in mm


def run(*command: str | Path, **environment: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, env=os.environ | environment).stdout


def expect(condition: bool, otherwise: str) -> None:
    if not condition:
        sys.exit(f"FAILED: {otherwise}")


def expect_mesh_volume(found: float, solids: list[dict]) -> None:
    volume, area = sum(s["volume"] for s in solids), sum(s["area"] for s in solids)
    expect(abs(found - volume) <= area * TOLERANCE, f"a mesh encloses {found} mm^3, not {volume}")


def check_step(path: Path, solids: dict[str, dict]) -> str:
    parts = json.loads(re.search(r"^PARTS (.*)", run("freecadcmd", HERE / "step.py", STEP=str(path)), re.M)[1])
    expect(parts.keys() == solids.keys(), f"FreeCAD finds {list(parts)}, not {list(solids)}")
    expect(all(part["valid"] for part in parts.values()), f"FreeCAD finds an invalid part: {parts}")
    worst = max(abs(parts[name]["volume"] / solid["volume"] - 1) for name, solid in solids.items())
    expect(worst < 1e-4, f"FreeCAD's volumes are off by {worst:.1e}")
    return f"valid, named, volumes within {worst:.0e}"


def check_stl(path: Path, solids: dict[str, dict]) -> str:
    report = run("admesh", path)
    figure = lambda label: float(re.search(label + r"\s*:\s*(\S+)", report)[1])
    for fault in ("Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets added", "Facets reversed", "Backwards edges"):
        expect(figure(fault) == 0, f"admesh reports {fault}: {figure(fault)}")
    expect_mesh_volume(figure("Volume"), list(solids.values()))
    return f"watertight, {figure('Number of facets'):.0f} triangles"


class Lib3mf:
    """The C interface of lib3mf 1.8, each of whose functions returns 0 for success."""

    def __init__(self) -> None:
        self.library = ctypes.CDLL("lib3MF.so")

    def call(self, name: str, *args: object) -> None:
        expect(getattr(self.library, "lib3mf_" + name)(*args) == 0, f"lib3mf_{name} fails")

    def get(self, name: str, *args: object, kind: type = ctypes.c_void_p):
        result = kind()
        self.call(name, *args, ctypes.byref(result))
        return result

    def number(self, name: str, *args: object) -> int:
        return self.get(name, *args, kind=ctypes.c_uint32).value

    def volume(self, mesh: ctypes.c_void_p) -> float:
        items = lambda what, kind: [
            list(self.get("meshobject_get" + what, mesh, i, kind=kind * 3)) for i in range(self.number(f"meshobject_get{what}count", mesh))
        ]
        vertices = items("vertex", ctypes.c_float)
        corners = ([vertices[i] for i in triangle] for triangle in items("triangle", ctypes.c_uint32))
        return sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for a, b, c in corners for i in range(3)) / 6


def check_3mf(path: Path, solids: dict[str, dict]) -> str:
    lib, millimetres = Lib3mf(), 1
    model = lib.get("createmodel")
    reader = lib.get("model_queryreader", model, b"3mf")
    lib.call("reader_setstrictmodeactive", reader, 1)
    lib.call("reader_readfromfileutf8", reader, bytes(path))
    expect(lib.number("reader_getwarningcount", reader) == 0, "lib3mf warns")
    expect(lib.number("model_getunit", model) == millimetres, "the 3MF is not in mm")
    meshes, names = lib.get("model_getmeshobjects", model), []
    while lib.number("resourceiterator_movenext", meshes):
        mesh, name = lib.get("resourceiterator_getcurrent", meshes), ctypes.create_string_buffer(1024)
        lib.number("object_getnameutf8", mesh, name, len(name))
        names.append(name.value.decode())
        expect(lib.number("meshobject_ismanifoldandoriented", mesh) != 0, f"{names[-1]} is not manifold")
        expect_mesh_volume(lib.volume(mesh), [solids[names[-1]]])
    expect(names == list(solids), f"lib3mf finds {names}, not {list(solids)}")
    return "manifold, oriented, named, in mm"


def check_glb(path: Path, solids: dict[str, dict]) -> str:
    issues = json.loads(run("node", HERE / "glb.js", path))["issues"]
    expect(issues["numErrors"] + issues["numWarnings"] == 0, f"the glTF validator says {issues['messages'][:3]}")
    data = path.read_bytes()
    document = json.loads(data[20 : 20 + struct.unpack_from("<I", data, 12)[0]])
    for mesh in document["meshes"]:
        if solid := solids.get(mesh["name"]):
            positions = document["accessors"][mesh["primitives"][0]["attributes"]["POSITION"]]
            x, z, y = (1000 * (high - low) for low, high in zip(positions["min"], positions["max"]))
            size = [high - low for low, high in zip(*solid["bounds"])]
            expect(math.dist((x, y, z), size) < 4 * TOLERANCE, f"{mesh['name']} is {x} x {y} x {z} in the GLB, not {size}")
    return "no errors or warnings, sizes agree"


def main() -> None:
    checks = {"step": check_step, "stl": check_stl, "3mf": check_3mf, "glb": check_glb}
    for design in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as folder:
            files = {kind: Path(folder, "design." + kind) for kind in checks}
            outputs = [f"--output={path}" for path in files.values()]
            result = json.loads(run("bin/textcadc", "build", design, "--format=json", f"--tolerance={TOLERANCE}", *outputs))
            solids = {name: shape for name, shape in result["shapes"].items() if shape.get("volume")}
            for kind, check in checks.items():
                print(f"{design} as {kind}: {check(files[kind], solids)}", flush=True)


if __name__ == "__main__":
    main()
