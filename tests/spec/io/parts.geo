// Three unit cubes in a row: hexahedra, tetrahedra with pyramids against them, and prisms apart.
Point(1) = {0, 0, 0, 2};
edge[] = Extrude{0, 1, 0}{Point{1}; Layers{2};};
face[] = Extrude{0, 0, 1}{Curve{edge[1]}; Layers{1}; Recombine;};
bricks[] = Extrude{1, 0, 0}{Surface{face[1]}; Layers{1}; Recombine;};
free[] = Extrude{1, 0, 0}{Surface{bricks[0]};};

Point(1001) = {3, 0, 0, 2};
side[] = Extrude{0, 1, 0}{Point{1001}; Layers{1};};
base[] = Extrude{0, 0, 1}{Curve{side[1]}; Layers{1};};
prisms[] = Extrude{1, 0, 0}{Surface{base[1]}; Layers{2}; Recombine;};

Physical Volume("BRICKS", 1) = {bricks[1]};
Physical Volume("FREE", 2) = {free[1]};
Physical Volume("PRISMS", 3) = {prisms[1]};
Physical Volume("BODY", 4) = {bricks[1], free[1], prisms[1]};
Physical Surface("COLD", 5) = {face[1], base[1]};
Physical Surface("HOT", 6) = {free[0], prisms[0]};
Physical Curve("EDGE", 7) = {edge[1]};

Macro SaveAll
  Mesh.Binary = 0;
  Mesh.MshFileVersion = 1; Save StrCat(stem, "-1.msh");
  Mesh.MshFileVersion = 2.2; Save StrCat(stem, "-2.msh");
  Mesh.MshFileVersion = 4.1; Save StrCat(stem, "-4.msh");
  Mesh.SaveParametric = 1; Save StrCat(stem, "-4p.msh"); Mesh.SaveParametric = 0;
  Mesh.Binary = 1;
  Mesh.MshFileVersion = 2.2; Save StrCat(stem, "-2b.msh");
  Mesh.MshFileVersion = 4.1; Save StrCat(stem, "-4b.msh");
Return

Mesh 3;
stem = "linear"; Call SaveAll;
Mesh.Binary = 0; Mesh.MshFileVersion = 4; Save "version-4.0.msh";
Mesh.SecondOrderIncomplete = 1; SetOrder 2;
stem = "quadratic"; Call SaveAll;
Delete Meshes; Mesh 3; Mesh.SecondOrderIncomplete = 0; SetOrder 2;
stem = "complete"; Call SaveAll;
