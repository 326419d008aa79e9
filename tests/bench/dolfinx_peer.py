"""The first four studies of study.lua in DOLFINx 0.5, each with its fastest solver.

  dolfinx_peer.py convert NAME MESH    writes the mesh as XDMF, which is not timed
  dolfinx_peer.py solve NAME MESH      under mpirun
"""
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy

HEATED, COOLED = 2, 3  # Gmsh's physical tags
AMBIENT, INITIAL, THETA, DURATION = 20.0, 800.0, 0.57, 20.0


@dataclass
class Study:
    conductivity: Any
    h: float
    flux: float = 0
    held: float = 0
    source: float = 0
    capacity: float = 0
    steps: int = 0
    degree: int = 1


def orthotropic(principal: list[float], angles: list[float]) -> Any:
    """R diag(principal) R', with R the turns about z, y and x."""
    axes = numpy.eye(3)
    for (i, j), angle in zip([(0, 1), (2, 0), (1, 2)], numpy.radians(angles)):
        turn = numpy.eye(3)
        turn[i, i] = turn[j, j] = numpy.cos(angle)
        turn[j, i], turn[i, j] = numpy.sin(angle), -numpy.sin(angle)
        axes = axes @ turn
    return ((axes * principal) @ axes.T).tolist()


STUDIES = {
    "sink": Study(200.0, h=25, flux=1e5, degree=2),
    "block": Study(orthotropic([1, 0.5, 2], [30, 20, 10]), h=10, held=100, source=500),
    "plate": Study(45.0, h=500, held=300, source=1e5, degree=2),
    "quench": Study(30.0, h=2000, capacity=4e6, steps=200),
}


def xdmf_path(mesh: Path, part: str) -> str:
    return str(mesh.with_suffix(f".{part}.xdmf"))


def convert(mesh: Path) -> None:
    """The edges are straight, so the vertices are all that DOLFINx needs."""
    import meshio

    source = meshio.read(mesh)
    vertices = {"line": 2, "triangle": 3, "quad": 4, "tetra": 4, "hexahedron": 8}
    shapes = {kind.rstrip("0123456789"): kind for kind in source.cells_dict}
    skin, body = (shape for shape in vertices if shape in shapes)
    corners = {shape: source.cells_dict[shapes[shape]][:, : vertices[shape]] for shape in (skin, body)}
    kept = numpy.unique(corners[body])
    points = source.points[kept, : 2 if skin == "line" else 3]
    for part, shape in (("body", body), ("skin", skin)):
        tags = source.cell_data_dict["gmsh:physical"][shapes[shape]].astype("int32")
        converted = meshio.Mesh(points, {shape: numpy.searchsorted(kept, corners[shape])}, cell_data={"tag": [tags]})
        converted.write(xdmf_path(mesh, part), compression=None)


def solver_options(study: Study, dimension: int) -> str:
    if study.steps:
        return "-ksp_type cg -ksp_rtol 1e-9 -ksp_initial_guess_nonzero -pc_type bjacobi -sub_pc_type icc"
    boomer = ["coarsen_type HMIS", "interp_type ext+i", "P_max 4", "agg_nl 1", "no_CF",
              f"strong_threshold {0.5 if dimension == 3 else 0.25}"]
    return " -pc_hypre_boomeramg_".join(["-ksp_type cg -ksp_rtol 1e-9 -pc_type hypre", *boomer])


def solve(study: Study, mesh: Path) -> None:
    import dolfinx
    import ufl
    from dolfinx import fem
    from mpi4py import MPI
    from petsc4py import PETSc

    with dolfinx.io.XDMFFile(MPI.COMM_WORLD, xdmf_path(mesh, "body"), "r") as file:
        body = file.read_mesh(name="Grid", ghost_mode=dolfinx.mesh.GhostMode.none)
    dimension = body.topology.dim
    body.topology.create_connectivity(dimension - 1, dimension)
    with dolfinx.io.XDMFFile(MPI.COMM_WORLD, xdmf_path(mesh, "skin"), "r") as file:
        skin = file.read_meshtags(body, name="Grid")

    space = fem.FunctionSpace(body, ("Lagrange", study.degree))
    u, v = ufl.TrialFunction(space), ufl.TestFunction(space)
    points = {} if body.ufl_cell().is_simplex() else {"quadrature_degree": 3}  # 2 x 2 x 2
    dx, ds = ufl.dx(metadata=points), ufl.Measure("ds", body, subdomain_data=skin, metadata=points)
    conductivity = study.conductivity if isinstance(study.conductivity, float) else ufl.as_matrix(study.conductivity)
    stiffness = ufl.dot(conductivity * ufl.grad(u), ufl.grad(v)) * dx + study.h * u * v * ds(COOLED)
    power = study.h * AMBIENT * v * ds(COOLED)
    for density, measure in ((study.flux, ds(HEATED)), (study.source, dx)):
        power += density * v * measure if density else 0
    held = []
    if study.held:
        nodes = fem.locate_dofs_topological(space, dimension - 1, skin.indices[skin.values == HEATED])
        held.append(fem.dirichletbc(PETSc.ScalarType(study.held), nodes, space))

    storage = study.capacity * study.steps / DURATION * u * v * dx if study.steps else None
    implicit = fem.form(storage + THETA * stiffness if storage else stiffness)
    matrix = fem.petsc.assemble_matrix(implicit, bcs=held)
    matrix.assemble()
    load = fem.petsc.assemble_vector(fem.form(power))
    fem.petsc.apply_lifting(load, [implicit], [held])
    load.ghostUpdate(PETSc.InsertMode.ADD, PETSc.ScatterMode.REVERSE)
    fem.petsc.set_bc(load, held)

    PETSc.Options().insertString(solver_options(study, dimension))
    krylov = PETSc.KSP().create(body.comm)
    krylov.setOperators(matrix)
    krylov.setFromOptions()
    temperature, right_side = matrix.createVecs()
    if storage:
        explicit = fem.petsc.assemble_matrix(fem.form(storage - (1 - THETA) * stiffness))
        explicit.assemble()
        temperature.set(INITIAL)
        for _ in range(study.steps):
            explicit.multAdd(temperature, load, right_side)
            krylov.solve(right_side, temperature)
    else:
        krylov.solve(load, temperature)
    PETSc.Sys.Print(f"entries {matrix.getInfo(PETSc.Mat.InfoType.GLOBAL_SUM)['nz_used']:.0f}")
    PETSc.Sys.Print(f"answer {temperature.min()[1]:.12g} {temperature.max()[1]:.12g}")


if __name__ == "__main__":
    action, name, path = sys.argv[1:]
    if action == "convert":
        convert(Path(path))
    else:
        solve(STUDIES[name], Path(path))
