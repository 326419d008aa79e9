// A unit plate, heated along y = 0 and cooled in sixteen holes.
SetFactory("OpenCASCADE");
DefineConstant[ size = 0.002 ];

Rectangle(1) = {0, 0, 0, 1, 1};
For hole In {0:15}
  Disk(2 + hole) = {0.125 + 0.25 * (hole % 4), 0.125 + 0.25 * Floor(hole / 4), 0, 0.05};
EndFor
BooleanDifference(30) = { Surface{1}; Delete; }{ Surface{2:17}; Delete; };

Physical Surface("BODY") = {30};
Physical Curve("HEATED") = Curve In BoundingBox{-0.01, -0.01, -0.01, 1.01, 0.01, 0.01};
Physical Curve("COOLED") = Curve In BoundingBox{0.01, 0.01, -0.01, 0.99, 0.99, 0.01};

Mesh.MeshSizeMin = size;
Mesh.MeshSizeMax = size;
Mesh.ElementOrder = 2;
Mesh.SecondOrderLinear = 1;
