// A heat sink with ten fins, heated by a chip under its base. Metres.
SetFactory("OpenCASCADE");
DefineConstant[ size = 0.0016, order = 2 ];

Box(1) = {0, 0, 0, 0.1, 0.1, 0.01};
For fin In {0:9}
  Box(2 + fin) = {0.003 + 0.01 * fin, 0, 0.01, 0.004, 0.1, 0.04};
EndFor
BooleanUnion(20) = { Volume{1}; Delete; }{ Volume{2:11}; Delete; };
Rectangle(1000) = {0.035, 0.035, 0, 0.03, 0.03};
BooleanFragments{ Volume{20}; Delete; }{ Surface{1000}; Delete; }

chip() = Surface In BoundingBox{0.034, 0.034, -0.001, 0.066, 0.066, 0.001};
open() = Surface{:};
open() -= chip();
Physical Volume("BODY") = Volume{:};
Physical Surface("HEATED") = chip();
Physical Surface("COOLED") = open();

Mesh.MeshSizeMin = size;
Mesh.MeshSizeMax = size;
Mesh.ElementOrder = order;
Mesh.SecondOrderLinear = 1;
