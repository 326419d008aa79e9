"""Reads files with meshio and h5py, and prints what they hold as a Lua table.

Cells are measured by the node orders that the manuals of VTK and MED give, so a node out of place
shows as a wrong volume or as a middle node that is not in the middle.
"""

import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path
from typing import Any

import h5py
import meshio
import numpy

Array = Any
Report = dict[str, Any]

# For each family: the vertices around each further node, and simplices that fill the cell.
MIDDLES = {
    "line": "12",
    "triangle": "12 23 31 123",
    "quad": "12 23 34 41 1234",
    "tetra": "12 23 31 14 24 34",
    "pyramid": "12 23 34 41 15 25 35 45",
    "wedge": "12 23 31 45 56 64 14 25 36 1254 2365 3146",
    "hexahedron": "12 23 34 41 56 67 78 85 15 26 37 48 1485 2376 1265 3487 1234 5678 12345678",
}
MED_HEXAHEDRON = "12 23 34 41 56 67 78 85 15 26 37 48 1234 1265 2376 3487 4158 5678 12345678"
SIMPLICES = {
    "line": "12",
    "triangle": "123",
    "quad": "123 134",
    "tetra": "1234",
    "pyramid": "1235 1345",
    "wedge": "1234 2345 3456",
    "hexahedron": "1245 3427 6257 8547 2457",
}
MED_FAMILIES = {"SE": "line", "TR": "triangle", "QU": "quad", "TE": "tetra", "T1": "tetra",
                "PY": "pyramid", "P13": "pyramid", "P": "wedge", "H": "hexahedron"}

# meshio reads these types, but its table of dimensions lacks them.
meshio._mesh.topological_dimension.update(wedge15=3, pyramid13=3)


def places(word: str) -> list[int]:
    return [int(digit) - 1 for digit in word]


def measure(family: str, cells: Array, middles: str, report: Report, sign: float = 1) -> None:
    """Adds cells, given as [cell, node, axis], to the signed measure of their dimension."""
    vertices = int(max(SIMPLICES[family].replace(" ", "")))
    for node, word in zip(range(vertices, cells.shape[1]), middles.split()):
        error = numpy.abs(cells[:, node] - cells[:, places(word)].mean(axis=1)).max()
        report["misplaced"] = max(report["misplaced"], error)
    for word in SIMPLICES[family].split():
        corners, dimension = cells[:, places(word)], len(word) - 1
        edges = (corners[:, 1:] - corners[:, :1])[:, :, :dimension]
        size = numpy.linalg.det(edges).sum() / [1, 2, 6][dimension - 1]
        report["measure"][dimension - 1] += size * (sign if dimension == 3 else 1)


def read_with_meshio(name: str) -> Report:
    mesh = meshio.read(name, "gmsh" if name.endswith(".msh") else "vtu")
    report: Report = {"measure": [0, 0, 0], "misplaced": 0, "points": mesh.points, "centres": []}
    for block in mesh.cells:
        family, cells = block.type.rstrip("0123456789"), mesh.points[block.data]
        # meshio turns VTK's wedge over, but only the linear one.
        turned = name.endswith(".vtu") and block.type in ("wedge15", "wedge18")
        measure(family, cells, MIDDLES[family], report, -1 if turned else 1)
        report["centres"] += list(cells.mean(axis=1))
    report["at_points"] = mesh.point_data
    report["in_cells"] = {key: numpy.concatenate(data) for key, data in mesh.cell_data.items()}
    report["physical_names"] = sorted(mesh.field_data)
    return report


def table(dataset: Any, rows: int) -> Array:
    """MED stores a table column by column."""
    return dataset[()].reshape(-1, rows).T


def med_groups(file: Any, mesh: str, kind: str, numbers: Array) -> dict[str, int]:
    sizes: dict[str, int] = {}
    for family in file["FAS"][mesh].get(kind, {}).values():
        for row in family["GRO/NOM"][()]:
            name = row.tobytes().decode().rstrip("\0 ")
            sizes[name] = sizes.get(name, 0) + int((numbers == family.attrs["NUM"]).sum())
    return sizes


def gauss_positions(localisation: Any, cells: Array) -> Array:
    """Carries the Gauss points by the affine map that takes the reference nodes to each cell."""
    def homogeneous(dataset: Any, rows: int) -> Array:
        return numpy.hstack([table(dataset, rows), numpy.ones((rows, 1))])

    nodes = homogeneous(localisation["COO"], cells.shape[1])
    points = homogeneous(localisation["GAU"], localisation.attrs["NBR"])
    return numpy.einsum("pn,cna->cpa", points @ numpy.linalg.pinv(nodes), cells)


def med_step(file: Any, step: Any, sites: dict[str, Array]) -> Report:
    report: Report = {"order": step.attrs["NDT"], "time": step.attrs["PDT"], "values": [], "sites": []}
    for key, block in step.items():
        for profile, piece in block.items():
            where = sites[key.split(".")[-1]]
            if profile in file.get("PROFILS", {}):
                where = where[file["PROFILS"][profile]["PFL"][()] - 1]
            if piece.attrs["GAU"] and key.startswith("MAI"):
                where = gauss_positions(file["GAUSS"][piece.attrs["GAU"].decode()], where)
            elif key.startswith("MAI"):
                where = where.mean(axis=1)
            where = where.reshape(-1, where.shape[-1])
            report["sites"] += list(where)
            report["values"] += list(table(piece["CO"], len(where)))
    return report


def read_med(name: str) -> Report:
    file = h5py.File(name)
    mesh = min(file["ENS_MAA"])
    stored = next(iter(file["ENS_MAA"][mesh].values()))
    points = table(stored["NOE/COO"], stored["NOE/COO"].attrs["NBR"])
    report: Report = {"measure": [0, 0, 0], "misplaced": 0, "meshes": sorted(file["ENS_MAA"])}
    sites = {"NOE": points}
    for key, block in stored["MAI"].items():
        family = next(found for start, found in MED_FAMILIES.items() if key.startswith(start))
        sites[key] = points[table(block["NOD"], block["NOD"].attrs["NBR"]) - 1]
        middles = MED_HEXAHEDRON if family == "hexahedron" else MIDDLES[family]
        measure(family, sites[key], middles, report, -1)
    numbers = numpy.concatenate([block["FAM"][()] for block in stored["MAI"].values()])
    report["cell_groups"] = med_groups(file, mesh, "ELEME", numbers)
    report["node_groups"] = med_groups(file, mesh, "NOEUD", stored["NOE/FAM"][()])
    report["version"] = "{MAJ}.{MIN}".format(**file["INFOS_GENERALES"].attrs)
    report["fields"] = {
        key: [med_step(file, step, sites) for step in field.values()] if field.attrs["MAI"].decode() == mesh else []
        for key, field in file.get("CHA", {}).items()
    }
    return report


def read_series(name: str) -> list[Report]:
    return [
        read_with_meshio(str(Path(name).parent / entry.attrib["file"])) | {"time": float(entry.attrib["timestep"])}
        for entry in ElementTree.parse(name).iter("DataSet")
    ]


def as_lua(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ",".join(f"[{as_lua(key)}]={as_lua(item)}" for key, item in value.items()) + "}"
    if isinstance(value, (list, numpy.ndarray)):
        return "{" + ",".join(map(as_lua, value)) + "}"
    if isinstance(value, str):
        return '"' + "".join(f"\\{byte:03d}" for byte in value.encode()) + '"'
    return repr(float(value)).replace("nan", "0/0")


READERS = {".med": read_med, ".pvd": read_series}
print(as_lua({name: READERS.get(Path(name).suffix, read_with_meshio)(name) for name in sys.argv[1:]}))
