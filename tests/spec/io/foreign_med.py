"""Writes a MED file with meshio, and copies of it that h5py falsifies."""

import shutil

import h5py
import meshio
import numpy

mesh = meshio.Mesh(
    points=[[0.0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
    cells=[("triangle", [[0, 1, 3], [0, 2, 1]]), ("tetra", [[0, 2, 1, 3]])],
    point_data={"temperature": numpy.array([10.0, 20, 30, 40])},
    cell_data={"cell_tags": [numpy.array([-1, -2]), numpy.array([0])]},
)
mesh.cell_tags = {-1: ["skin"], -2: ["skin", "the base"]}
mesh.write("foreign.med")

STEP = "ENS_MAA/mesh/-0000000000000000001-0000000000000000001/"
for name, path, attribute, value in [
    ("huge", STEP + "NOE/COO", "NBR", 2_000_000_000),
    ("short", STEP + "MAI/TR3/NOD", "NBR", 1),
    ("future", "INFOS_GENERALES", "MAJ", 9),
]:
    with h5py.File(shutil.copy("foreign.med", name + ".med"), "r+") as file:
        file[path].attrs[attribute] = value
with h5py.File(shutil.copy("foreign.med", "lost.med"), "r+") as file:
    file.move(STEP + "MAI/TE4", STEP + "MAI/TE?")
