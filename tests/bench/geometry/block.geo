// A unit cube of hexahedra, heated at z = 0 and cooled at z = 1.
DefineConstant[ cells = 100 ];

Point(1) = {0, 0, 0};
edge() = Extrude {1, 0, 0} { Point{1}; Layers{cells}; };
base() = Extrude {0, 1, 0} { Curve{edge(1)}; Layers{cells}; Recombine; };
cube() = Extrude {0, 0, 1} { Surface{base(1)}; Layers{cells}; Recombine; };

Physical Volume("BODY") = {cube(1)};
Physical Surface("HEATED") = {base(1)};
Physical Surface("COOLED") = {cube(0)};
