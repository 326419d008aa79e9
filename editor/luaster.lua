---@meta
-- Written by tools/generate.lua from catalog/.

---A block of keywords.
---@generic T
---@param block T
---@return T
function _F(block) end

---Explains a command, a keyword, an option or an object, or searches in English.
---@param topic? any
function help(topic) end

---Draws an object in the terminal.
---@param what any
---@param options? table
function plot(what, options) end

---@class luaster.AFFE_CARA_ELEM.MASSIF
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field ANGL_REP? number|number[] # The nautical angles; L, T, N are the columns of Rz(alpha) Ry(beta) Rx(gamma). 2D uses alpha. (degrees)
---@field ANGL_EULER? number|number[] # The angles of Rz(psi) Rx(theta) Rz(phi). (degrees)
---@field ANGL_AXE? number|number[] # The nautical angles of a cylinder's axis. L is axial, T tangential, N radial. (degrees)
---@field ORIG_AXE? number|number[] # A point of that axis. In 2D, L is radial from it and T tangential. (m)

---@class luaster.AFFE_CARA_ELEM
---@field MODELE luaster.model # The model.
---@field MASSIF luaster.AFFE_CARA_ELEM.MASSIF|luaster.AFFE_CARA_ELEM.MASSIF[] # Axes and their cells. The last occurrence wins.
---@field VERIF? any # Groups are always checked.

---Orients the principal axes L, T, N of orthotropic materials.
---@param keywords? luaster.AFFE_CARA_ELEM
---@return luaster.orientation
function AFFE_CARA_ELEM(keywords) end

---@class luaster.AFFE_CHAR_CINE.THER_IMPO
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field TEMP luaster.function|number # The temperature; a function of INST, X, Y, Z. (degC)

---@class luaster.AFFE_CHAR_CINE
---@field MODELE luaster.model # The model.
---@field THER_IMPO? luaster.AFFE_CHAR_CINE.THER_IMPO|luaster.AFFE_CHAR_CINE.THER_IMPO[] # An imposed temperature.
---@field EVOL_IMPO? luaster.result # Imposes a result's temperatures, linear in time, at each node that has them.
---@field NOM_CMP? "TEMP" # The component of EVOL_IMPO.

---Imposes temperatures. Unlike those of TEMP_IMPO, the values of several such loads add at a node.
---@param keywords? luaster.AFFE_CHAR_CINE
---@return luaster.load
function AFFE_CHAR_CINE(keywords) end

---Imposes temperatures that vary. It is AFFE_CHAR_CINE, which takes functions too.
---@param keywords? luaster.AFFE_CHAR_CINE
---@return luaster.load
function AFFE_CHAR_CINE_F(keywords) end

---@class luaster.AFFE_CHAR_THER.FLUX_REP
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field FLUN? luaster.function|number # The flux that enters, LAMBDA dT/dn. (W/m2)
---@field FLUX_X? luaster.function|number # The x component of a vector q that acts as FLUN = q . n. (W/m2)
---@field FLUX_Y? luaster.function|number # Its y component. (W/m2)
---@field FLUX_Z? luaster.function|number # Its z component. (W/m2)

---@class luaster.AFFE_CHAR_THER.ECHANGE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field COEF_H luaster.function|number # The film coefficient; in THER_NON_LINE it may depend on TEMP. (W/(m2 K))
---@field TEMP_EXT luaster.function|number # The temperature of the fluid. (degC)

---@class luaster.AFFE_CHAR_THER.SOURCE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field SOUR? luaster.function|number # The power per volume. (W/m3)
---@field SOUR_CALCULEE? luaster.field # The same as a field, such as SOUR_ELGA; it acts wherever it has values. (W/m3)

---@class luaster.AFFE_CHAR_THER.ECHANGE_PAROI
---@field GROUP_MA_1? string|string[] # The groups of the first wall.
---@field MAILLE_1? string|string[] # The cells of the first wall, by name.
---@field GROUP_MA_2? string|string[] # The groups of the second wall.
---@field MAILLE_2? string|string[] # The cells of the second wall, by name.
---@field COEF_H luaster.function|number # The conductance; a function of INST, X, Y, Z. (W/(m2 K))
---@field TRAN? number|number[] # Moves the first wall onto the second, for the pairing only. (m)

---@class luaster.AFFE_CHAR_THER.RAYONNEMENT
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field SIGMA luaster.function|number # The Stefan-Boltzmann constant, 5.67e-8 in SI units. (W/(m2 K4))
---@field EPSILON luaster.function|number # The emissivity; it may depend on TEMP.
---@field TEMP_EXT luaster.function|number # The temperature of the surroundings. (degC)

---@class luaster.AFFE_CHAR_THER.FLUX_NL
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field FLUN luaster.function|number # The flux that enters, a function of TEMP. (W/m2)

---@class luaster.AFFE_CHAR_THER.SOUR_NL
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field SOUR luaster.function|number # The power per volume, a function of TEMP. (W/m3)

---@class luaster.AFFE_CHAR_THER.PRE_GRAD_TEMP
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field FLUX_X? luaster.function|number # The x component of g. (K/m)
---@field FLUX_Y? luaster.function|number # Its y component. (K/m)
---@field FLUX_Z? luaster.function|number # Its z component. (K/m)

---@class luaster.AFFE_CHAR_THER.LIAISON_DDL
---@field GROUP_NO? string|string[] # Groups of nodes, in order.
---@field NOEUD? string|string[] # Nodes, by name.
---@field DDL? "TEMP"|"TEMP"[] # The unknown at each node.
---@field COEF_MULT number|number[] # One coefficient per node.
---@field COEF_IMPO luaster.function|number # The right-hand side; a function of INST.

---@class luaster.AFFE_CHAR_THER.LIAISON_GROUP
---@field TRAN? number|number[] # A translation of the first side, for the search only. (m)
---@field ANGL_NAUT? number|number[] # A rotation of the first side, before TRAN. (degrees)
---@field CENTRE? number|number[] # The centre of that rotation. (m)
---@field GROUP_MA_1? string|string[] # The first side, as groups of cells.
---@field MAILLE_1? string|string[] # The first side, as cells.
---@field GROUP_NO_1? string|string[] # The first side, as groups of nodes.
---@field NOEUD_1? string|string[] # The first side, as nodes.
---@field GROUP_MA_2? string|string[] # The second side, as groups of cells.
---@field MAILLE_2? string|string[] # The second side, as cells.
---@field GROUP_NO_2? string|string[] # The second side, as groups of nodes.
---@field NOEUD_2? string|string[] # The second side, as nodes.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes whose pairs are dropped.
---@field SANS_NOEUD? string|string[] # Nodes whose pairs are dropped.
---@field DDL_1? "TEMP" # The unknown on the first side.
---@field DDL_2? "TEMP" # The unknown on the second side.
---@field COEF_MULT_1 number # The coefficient of T1.
---@field COEF_MULT_2 number # The coefficient of T2.
---@field COEF_IMPO luaster.function|number # The right-hand side; a function of INST.

---@class luaster.AFFE_CHAR_THER.LIAISON_UNIF
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field DDL? "TEMP" # The unknown.

---@class luaster.AFFE_CHAR_THER.LIAISON_MAIL
---@field TRAN? number|number[] # A translation of the first side, for the search only. (m)
---@field ANGL_NAUT? number|number[] # A rotation of the first side, before TRAN. (degrees)
---@field CENTRE? number|number[] # The centre of that rotation. (m)
---@field GROUP_MA_MAIT? string|string[] # The master cells, of the body or else of the skin.
---@field MAILLE_MAIT? string|string[] # The master cells, by name.
---@field GROUP_MA_ESCL? string|string[] # The cells whose nodes are slaves; these are the side that TRAN moves.
---@field MAILLE_ESCL? string|string[] # The same, by name.
---@field GROUP_NO_ESCL? string|string[] # Groups of slave nodes.
---@field NOEUD_ESCL? string|string[] # Slave nodes, by name.
---@field DISTANCE_MAX? number # Slave nodes farther than this stay free. (m)
---@field DISTANCE_ALARME? number # A tie longer than this is warned of; by default a hundredth of the mesh. (m)
---@field ELIM_MULT? "OUI"|"NON"|boolean # Redundant relations are always dropped.

---@class luaster.AFFE_CHAR_THER.LIAISON_CHAMNO
---@field CHAM_NO luaster.field # A field of one component at nodes.
---@field COEF_IMPO luaster.function|number # The right-hand side; a function of INST.
---@field NUME_LAGR? string # Constraints are eliminated, with no multiplier.

---@class luaster.AFFE_CHAR_THER
---@field MODELE luaster.model # The model.
---@field TEMP_IMPO? luaster.AFFE_CHAR_CINE.THER_IMPO|luaster.AFFE_CHAR_CINE.THER_IMPO[] # An imposed temperature.
---@field FLUX_REP? luaster.AFFE_CHAR_THER.FLUX_REP|luaster.AFFE_CHAR_THER.FLUX_REP[] # A heat flux through the skin; positive heats the body.
---@field ECHANGE? luaster.AFFE_CHAR_THER.ECHANGE|luaster.AFFE_CHAR_THER.ECHANGE[] # Convection; the skin receives COEF_H (TEMP_EXT - T).
---@field SOURCE? luaster.AFFE_CHAR_THER.SOURCE|luaster.AFFE_CHAR_THER.SOURCE[] # Heat made within the body; positive heats it.
---@field ECHANGE_PAROI? luaster.AFFE_CHAR_THER.ECHANGE_PAROI|luaster.AFFE_CHAR_THER.ECHANGE_PAROI[] # Exchange between two facing walls; COEF_H (T1 - T2) crosses from the first to the second.
---@field RAYONNEMENT? luaster.AFFE_CHAR_THER.RAYONNEMENT|luaster.AFFE_CHAR_THER.RAYONNEMENT[] # Radiation to far surroundings; the skin receives SIGMA EPSILON (TEMP_EXT^4 - T^4), in kelvins.
---@field FLUX_NL? luaster.AFFE_CHAR_THER.FLUX_NL|luaster.AFFE_CHAR_THER.FLUX_NL[] # A flux that depends on the skin's temperature; positive heats the body. It needs THER_NON_LINE.
---@field SOUR_NL? luaster.AFFE_CHAR_THER.SOUR_NL|luaster.AFFE_CHAR_THER.SOUR_NL[] # A source that depends on the temperature; positive heats the body. It needs THER_NON_LINE.
---@field PRE_GRAD_TEMP? luaster.AFFE_CHAR_THER.PRE_GRAD_TEMP|luaster.AFFE_CHAR_THER.PRE_GRAD_TEMP[] # A prior gradient g; heat then flows as -LAMBDA (grad T - g).
---@field LIAISON_DDL? luaster.AFFE_CHAR_THER.LIAISON_DDL|luaster.AFFE_CHAR_THER.LIAISON_DDL[] # One linear relation; the sum of COEF_MULT T over some nodes is COEF_IMPO.
---@field LIAISON_GROUP? luaster.AFFE_CHAR_THER.LIAISON_GROUP|luaster.AFFE_CHAR_THER.LIAISON_GROUP[] # For each pair of facing nodes, COEF_MULT_1 T1 + COEF_MULT_2 T2 = COEF_IMPO.
---@field LIAISON_UNIF? luaster.AFFE_CHAR_THER.LIAISON_UNIF|luaster.AFFE_CHAR_THER.LIAISON_UNIF[] # Gives some nodes one temperature, which is not known.
---@field LIAISON_MAIL? luaster.AFFE_CHAR_THER.LIAISON_MAIL|luaster.AFFE_CHAR_THER.LIAISON_MAIL[] # Ties parts that were meshed separately; slave nodes take the temperature of the master cells.
---@field DOUBLE_LAGRANGE? "OUI"|"NON"|boolean # Constraints are eliminated, with no multiplier.
---@field LIAISON_CHAMNO? luaster.AFFE_CHAR_THER.LIAISON_CHAMNO|luaster.AFFE_CHAR_THER.LIAISON_CHAMNO[] # One linear relation, whose coefficients are the values of a field.

---Defines loads and boundary conditions.
---@param keywords? luaster.AFFE_CHAR_THER
---@return luaster.load
function AFFE_CHAR_THER(keywords) end

---Defines loads that vary in time or space. It is AFFE_CHAR_THER, which takes functions too.
---@param keywords? luaster.AFFE_CHAR_THER
---@return luaster.load
function AFFE_CHAR_THER_F(keywords) end

---@class luaster.AFFE_MATERIAU.AFFE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field MATER luaster.material|luaster.material[] # The material. Of several, only one may be thermal.
---@field TEMP_REF? number # The temperature of no thermal strain.

---@class luaster.AFFE_MATERIAU.AFFE_VARC
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field NOM_VARC string # NEUT1. The variables of mechanics, such as TEMP, are accepted and have no effect.
---@field CHAM_GD? luaster.field # Its values; X1 if the field has several components.
---@field VALE_REF? number # The reference value of a mechanical variable.
---@field EVOL? luaster.result # The history of a mechanical variable; NEUT1 needs CHAM_GD.
---@field NOM_CHAM? string # The field of that history.
---@field PROL_GAUCHE? string # Its extension to earlier instants.
---@field PROL_DROITE? string # Its extension to later instants.
---@field FONC_INST? luaster.function|number # Its change of time scale.

---@class luaster.AFFE_MATERIAU
---@field MAILLAGE? luaster.mesh # The mesh.
---@field MODELE? luaster.model # A model, which stands for its mesh.
---@field AFFE luaster.AFFE_MATERIAU.AFFE|luaster.AFFE_MATERIAU.AFFE[] # A material and its cells. The last occurrence wins.
---@field AFFE_VARC? luaster.AFFE_MATERIAU.AFFE_VARC|luaster.AFFE_MATERIAU.AFFE_VARC[] # A field that materials and loads may depend on, as the parameter NEUT1.
---@field LIST_NOM_VARC? string|string[] # Code_Aster's own list of such fields.

---Gives materials to the cells of a mesh.
---@param keywords? luaster.AFFE_MATERIAU
---@return luaster.material_field
function AFFE_MATERIAU(keywords) end

---@class luaster.AFFE_MODELE.AFFE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field PHENOMENE? "THERMIQUE" # The physics. (default "THERMIQUE")
---@field MODELISATION "3D"|"PLAN"|"AXIS"|"3D_DIAG"|"PLAN_DIAG"|"AXIS_DIAG" # Solid, plane or axisymmetric; _DIAG lumps the capacity.

---@class luaster.AFFE_MODELE
---@field MAILLAGE luaster.mesh # The mesh.
---@field AFFE luaster.AFFE_MODELE.AFFE|luaster.AFFE_MODELE.AFFE[] # A modelling and its cells. The last occurrence wins.
---@field INTEGRATION? "COMPLETE"|"REDUITE" # The integration points, Code_Aster 15's or those of its element reference. (default "COMPLETE")
---@field DISTRIBUTION? any # The partition among ranks is automatic.
---@field VERIF? any # Groups are always checked.
---@field VERI_JACOBIEN? "OUI"|"NON"|boolean # Jacobians are always checked when the cells are integrated.
---@field VERI_NORM_IFS? "OUI"|"NON"|boolean # A check for fluid-structure models.
---@field VERI_PLAN? "OUI"|"NON"|boolean # A 2D model is always checked to be plane.
---@field GRANDEUR_CARA? any # Scales for porous-media error indicators.

---Puts finite elements on the cells of a mesh.
---@param keywords? luaster.AFFE_MODELE
---@return luaster.model
function AFFE_MODELE(keywords) end

---@class luaster.ASSE_MAILLAGE.COLLAGE
---@field GROUP_MA_1 string # The face of MAILLAGE_1.
---@field GROUP_MA_2 string # The face of MAILLAGE_2.

---@class luaster.ASSE_MAILLAGE
---@field MAILLAGE_1 luaster.mesh # The first mesh.
---@field MAILLAGE_2 luaster.mesh # The second mesh.
---@field OPERATION "SUPERPOSE"|"COLLAGE" # SUPERPOSE leaves the parts unconnected; COLLAGE welds them along a face.
---@field COLLAGE? luaster.ASSE_MAILLAGE.COLLAGE # Two groups whose nodes coincide. Their nodes are merged and their cells removed.

---Joins two meshes into a new one.
---@param keywords? luaster.ASSE_MAILLAGE
---@return luaster.mesh
function ASSE_MAILLAGE(keywords) end

---@class luaster.ASSE_MATRICE
---@field MATR_ELEM luaster.elementary_matrices # The matrices.
---@field NUME_DDL luaster.numbering # The numbering.
---@field CHAR_CINE? luaster.load|luaster.load[] # Further loads whose imposed temperatures are eliminated.

---Assembles elementary matrices.
---@param keywords? luaster.ASSE_MATRICE
---@return luaster.matrix
function ASSE_MATRICE(keywords) end

---@class luaster.ASSE_VECTEUR
---@field VECT_ELEM luaster.elementary_vectors|luaster.elementary_vectors[] # The vectors, which add.
---@field NUME_DDL luaster.numbering # The numbering.

---Assembles elementary vectors into a nodal field of powers.
---@param keywords? luaster.ASSE_VECTEUR
---@return luaster.field
function ASSE_VECTEUR(keywords) end

---@class luaster.CALC_BILAN
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT luaster.result # A result of THER_LINEAIRE or THER_NON_LINE.

---Tabulates the heat balance of each solved state.
---@param keywords? luaster.CALC_BILAN
---@return luaster.table
function CALC_BILAN(keywords) end

---@class luaster.CALC_CHAMP.EXCIT
---@field CHARGE luaster.load # A load.
---@field FONC_MULT? luaster.function|number # A function of INST that multiplies it.
---@field TYPE_CHARGE? "FIXE_CSTE" # The only kind of thermal load.

---@class luaster.CALC_CHAMP.CHAM_UTIL
---@field NOM_CHAM string # The field whose components are the parameters.
---@field FORMULE luaster.function|number|(luaster.function|number)[] # One formula for each of X1, X2...
---@field NUME_CHAM_RESU integer # The number in the new field's name.

---@class luaster.CALC_CHAMP
---@field MODELE? luaster.model # The model, if not that of the result.
---@field CHAM_MATER? luaster.material_field # The materials, if not those of the result.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials, if not those of the result.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT luaster.result # The result that holds the temperatures.
---@field reuse? luaster.result # RESULTAT again, to add to it. Otherwise a copy of the chosen states is returned.
---@field EXCIT? luaster.CALC_CHAMP.EXCIT|luaster.CALC_CHAMP.EXCIT[] # The loads, if not those of the result.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field THERMIQUE? "FLUX_ELGA"|"FLUX_ELNO"|"FLUX_NOEU"|"GRAT_ELGA"|"GRAT_ELNO"|"GRAT_NOEU"|"ETHE_ELEM"|"SOUR_ELGA"|"TEMP_ELGA"|("FLUX_ELGA"|"FLUX_ELNO"|"FLUX_NOEU"|"GRAT_ELGA"|"GRAT_ELNO"|"GRAT_NOEU"|"ETHE_ELEM"|"SOUR_ELGA"|"TEMP_ELGA")[] # The fields to add.
---@field CHAM_UTIL? luaster.CALC_CHAMP.CHAM_UTIL|luaster.CALC_CHAMP.CHAM_UTIL[] # A field of formulas of another field's components, named UT01_NOEU or the like.
---@field PARALLELISME_TEMPS? "OUI"|"NON"|boolean # Fields are computed when they are read.

---Adds heat fluxes, gradients and other derived fields to a result.
---@param keywords? luaster.CALC_CHAMP
---@return luaster.result
function CALC_CHAMP(keywords) end

---@class luaster.CALC_CHAM_ELEM
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field MODELE luaster.model # The model.
---@field OPTION "FLUX_ELGA"|"FLUX_ELNO"|"COOR_ELGA" # The fields of CALC_CHAMP; or X, Y, Z and W, the volume that each point stands for.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials.
---@field INST? number # The instant at which functions are taken. (s; default 0)
---@field TEMP? luaster.field # The temperature at the nodes.
---@field CHAM_MATER? luaster.material_field # The materials.

---Computes the flux of one field of temperature, or the places and weights of the integration points.
---@param keywords? luaster.CALC_CHAM_ELEM
---@return luaster.field
function CALC_CHAM_ELEM(keywords) end

---@class luaster.CALC_CHAR_CINE
---@field NUME_DDL? luaster.numbering # The numbering is that of RESOUDRE's matrix.
---@field CHAR_CINE luaster.load|luaster.load[] # The loads.
---@field INST? number # The instant. (s; default 0)

---Names the instant at which RESOUDRE takes the temperatures of kinematic loads.
---@param keywords? luaster.CALC_CHAR_CINE
---@return luaster.imposed_values
function CALC_CHAR_CINE(keywords) end

---@class luaster.CALC_ERREUR.SOLVEUR
---@field METHODE? "AUTO"|"MUMPS"|"MULT_FRONT"|"LDLT"|"CHOLMOD"|"UMFPACK"|"GCPC"|"PETSC" # The method. (default "AUTO")
---@field RESI_RELA? number # Relative accuracy of an iterative solve; absent, zero or negative, about 1e-8.
---@field NMAX_ITER? integer # The most iterations in one solve; absent or zero, chosen from the size of the study.
---@field ALGORITHME? "CG"|"CR"|"GMRES"|"FGMRES"|"GMRES_LMP"|"GCR"|"BCGS"|"BICG"|"TFQMR" # PETSc's Krylov method; absent, CG.
---@field PRE_COND? "BOOMER"|"GAMG"|"ML"|"HPDDM"|"LDLT_INC"|"LDLT_SP"|"LDLT_DP"|"JACOBI"|"SOR"|"SANS"|"BLOC_LAGR"|"FIELDSPLIT"|"UTILISATEUR" # PETSc's preconditioner; absent, chosen from the study. GCPC always uses multigrid.
---@field OPTION_PETSC? string # Options as on PETSc's command line, such as "-pc_type gamg -ksp_monitor". They win.
---@field RENUM? string # Ordering of the unknowns.
---@field NPREC? integer # Digits that a pivot may lose.
---@field STOP_SINGULIER? "OUI"|"NON"|boolean # A singular matrix always stops the study.
---@field ELIM_LAGR? string # Constraints are always eliminated.
---@field SYME? "OUI"|"NON"|boolean # Makes a tangent matrix symmetric.
---@field TYPE_RESOL? string # Symmetry that MUMPS assumes.
---@field ACCELERATION? string # Low-rank variant of MUMPS.
---@field LOW_RANK_SEUIL? number # Threshold of low-rank compression.
---@field LOW_RANK_TAILLE? number # Least front for low-rank compression.
---@field REDUCTION_MPI? integer # Fewer ranks for MUMPS.
---@field NB_RHS? integer # Right-hand sides that MUMPS solves at once.
---@field PRETRAITEMENTS? string # Scaling before a factorisation.
---@field POSTTRAITEMENTS? string # A solution is always refined if need be.
---@field PCENT_PIVOT? integer # Memory set aside for pivoting.
---@field GESTION_MEMOIRE? "AUTO"|"IN_CORE"|"OUT_OF_CORE" # Factors are always held in memory.
---@field OUT_OF_CORE? "OUI"|"NON"|boolean # Factors are always held in memory.
---@field FILTRAGE_MATRICE? number # Drops small entries of a tangent matrix.
---@field MIXER_PRECISION? "OUI"|"NON"|boolean # Factors a tangent in single precision.
---@field MATR_DISTRIBUEE? "OUI"|"NON"|boolean # Under mpirun the matrix always is.
---@field NIVE_REMPLISSAGE? integer # Fill level of an incomplete factor.
---@field REMPLISSAGE? number # Memory set aside for an incomplete factor.
---@field REAC_PRECOND? integer # A preconditioner is kept while it serves.
---@field RESI_RELA_PC? number # Accuracy of a preconditioning solve.
---@field NOM_CMP? string|string[] # Components for FIELDSPLIT.
---@field PARTITION_CMP? integer|integer[] # Blocks for FIELDSPLIT.

---@class luaster.CALC_ERREUR
---@field MODELE? luaster.model # The model, if not that of the result.
---@field CHAM_MATER? luaster.material_field # The materials, if not those of the result.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials, if not those of the result.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT luaster.result # The result that holds the temperatures.
---@field reuse? luaster.result # RESULTAT again, to add to it. Otherwise a copy of the chosen states is returned.
---@field EXCIT? luaster.CALC_CHAMP.EXCIT|luaster.CALC_CHAMP.EXCIT[] # The loads, if not those of the result.
---@field OPTION "ERTH_ELEM"|"ERTH_ELNO"|"ERTH_NOEU"|("ERTH_ELEM"|"ERTH_ELNO"|"ERTH_NOEU")[] # The indicator in each cell, copied to its nodes, or averaged at the nodes.
---@field FACES? "CODE_ASTER"|"EXACTES" # In 3D, EXACTES corrects the integrals over faces, so that an exact solution has no error. (default "CODE_ASTER")
---@field TOUT? "OUI" # The indicator always covers the model.
---@field SOLVEUR? luaster.CALC_ERREUR.SOLVEUR # Nothing is solved.

---Adds to a result an indicator of where the mesh is too coarse.
---@param keywords? luaster.CALC_ERREUR
---@return luaster.result
function CALC_ERREUR(keywords) end

---@class luaster.CALC_FONCTION.COMB
---@field FONCTION luaster.function|number # The function.
---@field COEF number # Its coefficient.

---@class luaster.CALC_FONCTION.MULT
---@field FONCTION luaster.function|number # The function.

---@class luaster.CALC_FONCTION.MOYENNE
---@field FONCTION luaster.function|number|(luaster.function|number)[] # The functions.

---@class luaster.CALC_FONCTION.ENVELOPPE
---@field FONCTION luaster.function|number|(luaster.function|number)[] # The functions.
---@field CRITERE? "SUP"|"INF" # The greatest or the least. (default "SUP")

---@class luaster.CALC_FONCTION.PUISSANCE
---@field FONCTION luaster.function|number # The function.
---@field EXPOSANT? integer # The exponent. (default 1)

---@class luaster.CALC_FONCTION.DERIVE
---@field FONCTION luaster.function|number # The function.
---@field METHODE? "DIFF_CENTREE" # Central differences, one-sided at the ends.

---@class luaster.CALC_FONCTION.INTEGRE
---@field FONCTION luaster.function|number # The function.
---@field METHODE? "TRAPEZE" # Trapezoids.
---@field COEF? number # The value at the first abscissa. (default 0)

---@class luaster.CALC_FONCTION.COMPOSE
---@field FONC_RESU luaster.function|number # The outer function.
---@field FONC_PARA luaster.function|number # The inner function.

---@class luaster.CALC_FONCTION.ASSE
---@field FONCTION luaster.function|number|(luaster.function|number)[] # The functions.
---@field SURCHARGE? "DROITE"|"GAUCHE" # Whether the right or the left one is kept where they overlap. (default "DROITE")

---@class luaster.CALC_FONCTION
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field NOM_PARA? string # The parameter, such as INST (time), X, Y, Z or TEMP.
---@field NOM_RESU? string # What the values are; it labels tables and curves.
---@field LIST_PARA? luaster.list|luaster.time_list # The abscissae of COMB, MULT, MOYENNE and ENVELOPPE; all those of the functions by default.
---@field COMB? luaster.CALC_FONCTION.COMB|luaster.CALC_FONCTION.COMB[] # A term of a linear combination.
---@field MULT? luaster.CALC_FONCTION.MULT|luaster.CALC_FONCTION.MULT[] # A factor of a product.
---@field MOYENNE? luaster.CALC_FONCTION.MOYENNE # The mean of several functions.
---@field ENVELOPPE? luaster.CALC_FONCTION.ENVELOPPE # The greatest or the least of several functions.
---@field ABS? luaster.CALC_FONCTION.MULT # The absolute value.
---@field PUISSANCE? luaster.CALC_FONCTION.PUISSANCE # A power.
---@field DERIVE? luaster.CALC_FONCTION.DERIVE # The derivative.
---@field INTEGRE? luaster.CALC_FONCTION.INTEGRE # The integral from the first abscissa.
---@field INVERSE? luaster.CALC_FONCTION.MULT # The inverse of a function that only rises or only falls.
---@field COMPOSE? luaster.CALC_FONCTION.COMPOSE # FONC_RESU(FONC_PARA(x)), at the abscissae of FONC_PARA.
---@field ASSE? luaster.CALC_FONCTION.ASSE # Two functions, end to end.

---Computes a function from tables of values.
---@param keywords? luaster.CALC_FONCTION
---@return luaster.function
function CALC_FONCTION(keywords) end

---@class luaster.CALC_FONC_INTERP
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field NOM_PARA? string # The parameter, such as INST (time), X, Y, Z or TEMP.
---@field NOM_RESU? string # What the values are; it labels tables and curves.
---@field FONCTION luaster.function|number # A function of one or two parameters.
---@field VALE_PARA? number|number[] # The abscissae.
---@field LIST_PARA? luaster.list|luaster.time_list # The abscissae, as a list.
---@field NOM_PARA_FONC? string # For a nappe, the parameter of its curves.
---@field INTERPOL_FONC? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # INTERPOL for the curves of a nappe.
---@field PROL_GAUCHE_FONC? "EXCLU"|"CONSTANT"|"LINEAIRE" # PROL_GAUCHE for the curves of a nappe.
---@field PROL_DROITE_FONC? "EXCLU"|"CONSTANT"|"LINEAIRE" # PROL_DROITE for the curves of a nappe.
---@field VALE_PARA_FONC? number|number[] # The abscissae of the curves.
---@field LIST_PARA_FONC? luaster.list|luaster.time_list # The abscissae of the curves, as a list.

---Samples a formula, or another function, into a table or a nappe.
---@param keywords? luaster.CALC_FONC_INTERP
---@return luaster.function
function CALC_FONC_INTERP(keywords) end

---@class luaster.CALC_MATR_ELEM
---@field MODELE? luaster.model # The model; by default, that of the loads.
---@field CHAM_MATER? luaster.material_field # The materials.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials.
---@field CHARGE? luaster.load|luaster.load[] # The loads.
---@field INST? number # The instant at which functions are taken. (s; default 0)
---@field TEMP? luaster.field # The temperature, for the options that use one; 0 by default.
---@field CALC_ELEM_MODELE? "OUI"|"NON"|boolean # The model's cells count.
---@field OPTION string # RIGI_THER, MASS_THER, or any option that gives a matrix.

---Computes the elementary matrices of an option.
---@param keywords? luaster.CALC_MATR_ELEM
---@return luaster.elementary_matrices
function CALC_MATR_ELEM(keywords) end

---@class luaster.CALC_TABLE.ACTION
---@field OPERATION "FILTRE"|"EXTR"|"SUPPRIME"|"RENOMME"|"TRI"|"UNIQUE"|"COMB"|"OPER"|"AJOUT_LIGNE"|"AJOUT_COLONNE"|"CALCUL"|"STATISTIQUES" # What to do.
---@field NOM_PARA? string|string[] # The column that is looked at.
---@field CRIT_COMP? "EQ"|"NE"|"LT"|"LE"|"GT"|"GE"|"VIDE"|"NON_VIDE"|"MAXI"|"MINI"|"MAXI_ABS"|"MINI_ABS" # Keeps the cells that compare so with the value, are empty (VIDE) or not, or hold the extreme. (default "EQ")
---@field VALE? number|number[]|any|any[] # The value. EQ and NE accept several.
---@field VALE_I? integer|integer[] # The value, if it is an integer.
---@field VALE_K? string|string[] # The value, if it is a text.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to VALE. (default "RELATIF")
---@field PRECISION? number # How far from VALE a real still equals it. (default 0.001)
---@field ORDRE? "CROISSANT"|"DECROISSANT" # Ascending or descending. (default "CROISSANT")
---@field FORMAT_R? string # Reals are equal if this Fortran format, such as E12.5, writes them alike.
---@field TABLE? luaster.table # The other table. Its cells win.
---@field RESTREINT? "OUI"|"NON"|boolean # Keeps only the rows that were joined. (default "NON")
---@field FORMULE? luaster.function|number # A function whose parameters are columns.
---@field NOM_COLONNE? string|string[] # The column for each parameter, if their names differ.
---@field VALE_COLONNE? any|any[] # The cells of one new column.
---@field TYPE_CALCUL? "MAXI"|"MINI"|"SOMM"|"MOY"|"MAXI_ABS"|"MINI_ABS"|"SOMM_ABS"|("MAXI"|"MINI"|"SOMM"|"MOY"|"MAXI_ABS"|"MINI_ABS"|"SOMM_ABS")[] # One row for each; under reuse they are appended.

---@class luaster.CALC_TABLE
---@field TABLE luaster.table # The table.
---@field reuse? luaster.table # The same table, to change it in place.
---@field TITRE? string # The title that IMPR_TABLE prints.
---@field TYPE_TABLE? string # All tables are of one type.
---@field ACTION luaster.CALC_TABLE.ACTION|luaster.CALC_TABLE.ACTION[] # The operations, applied in turn.

---Filters, sorts, joins or extends a table.
---@param keywords? luaster.CALC_TABLE
---@return luaster.table
function CALC_TABLE(keywords) end

---@class luaster.CALC_VECT_ELEM
---@field MODELE? luaster.model # The model; by default, that of the loads.
---@field CHAM_MATER? luaster.material_field # The materials.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials.
---@field CHARGE? luaster.load|luaster.load[] # The loads.
---@field INST? number # The instant at which functions are taken. (s; default 0)
---@field TEMP? luaster.field # The temperature, for the options that use one; 0 by default.
---@field OPTION string # CHAR_THER, or any option that gives a vector.
---@field DELTAT? number # The time step of CHAR_THER_EVOL. (s; default 1)
---@field PARM_THETA? number # The theta of CHAR_THER_EVOL. (default 0.57)

---Computes the elementary vectors of an option.
---@param keywords? luaster.CALC_VECT_ELEM
---@return luaster.elementary_vectors
function CALC_VECT_ELEM(keywords) end

---@class luaster.COMB_MATR_ASSE.COMB_R
---@field MATR_ASSE luaster.matrix # A matrix.
---@field COEF_R number # Its factor.

---@class luaster.COMB_MATR_ASSE
---@field COMB_R luaster.COMB_MATR_ASSE.COMB_R|luaster.COMB_MATR_ASSE.COMB_R[] # The terms of the sum.
---@field MATR_ASSE? luaster.matrix # The matrix that the new one replaces.
---@field SANS_CMP? string # There are no Lagrange multipliers.

---Makes a linear combination of assembled matrices.
---@param keywords? luaster.COMB_MATR_ASSE
---@return luaster.matrix
function COMB_MATR_ASSE(keywords) end

---@class luaster.COPIER
---@field CONCEPT any # A mesh, a field, a result, a table or any other object.
---@field reuse? any # The copy is always a new object.

---Copies an object, so that the copy can be changed and the original stays as it is.
---@param keywords? luaster.COPIER
---@return any
function COPIER(keywords) end

---@class luaster.CREA_CHAMP.AFFE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field NOM_CMP string|string[] # The components.
---@field VALE? number|number[] # One number for each component.
---@field VALE_F? luaster.function|number|(luaster.function|number)[] # One function for each component.

---@class luaster.CREA_CHAMP.ASSE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field CHAM_GD luaster.field # The field to take from.
---@field NOM_CMP? string|string[] # The components to take; all by default.
---@field NOM_CMP_RESU? string|string[] # Their names in the new field.
---@field CUMUL? "OUI"|"NON"|boolean # Adds to the values of the earlier blocks. (default "NON")
---@field COEF_R? number # Multiplies the values. (default 1)

---@class luaster.CREA_CHAMP.COMB
---@field CHAM_GD luaster.field # A field.
---@field COEF_R number # Its coefficient.

---@class luaster.CREA_CHAMP
---@field OPERATION "AFFE"|"ASSE"|"COMB"|"DISC"|"EVAL"|"EXTR"|"NORMALE" # AFFE assigns values; ASSE joins parts of fields; COMB sums fields; DISC changes a field's location; EVAL evaluates a field of functions; EXTR extracts a field; NORMALE gives a boundary's unit normals.
---@field TYPE_CHAM string # The location, the quantity, and R for reals or F for functions, as in NOEU_TEMP_R.
---@field PROL_ZERO? "OUI"|"NON"|boolean # Gives 0 to the places that receive no value. (default "NON")
---@field NUME_DDL? any # Nodal fields all share one numbering.
---@field CHAM_NO? luaster.field # Nodal fields all share one numbering.
---@field OPTION? string # Fields at integration points all share one set of points.
---@field MAILLAGE? luaster.mesh # The mesh of the field.
---@field MODELE? luaster.model # The model, which ELGA and ELNO fields need.
---@field AFFE? luaster.CREA_CHAMP.AFFE|luaster.CREA_CHAMP.AFFE[] # Values on a part of the mesh. A later block overrides an earlier one.
---@field CHAM_GD? luaster.field # The field that the new one replaces.
---@field ASSE? luaster.CREA_CHAMP.ASSE|luaster.CREA_CHAMP.ASSE[] # A part of another field. A later block overrides an earlier one, or adds to it.
---@field COMB? luaster.CREA_CHAMP.COMB|luaster.CREA_CHAMP.COMB[] # A term of a linear combination.
---@field CHAM_F? luaster.field # The field of functions.
---@field CHAM_PARA? luaster.field|luaster.field[] # Fields whose components are the functions' parameters. X, Y and Z default to the coordinates.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field RESULTAT? luaster.result # The result to take a field from.
---@field NOM_CHAM? string # The field of the result, or GEOMETRIE for the coordinates of a mesh.
---@field TABLE? luaster.table # A table with the columns NOEUD, or MAILLE and POINT, and one for each component.
---@field TYPE_MAXI? "MAXI"|"MINI"|"MAXI_ABS"|"MINI_ABS" # Takes the extreme of each value over the chosen states.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field NUME_ORDRE? integer|integer[] # The order number of the state. The last state by default.
---@field INST? number|number[] # The instant of the state. (s)
---@field INTERPOL? "NON"|"LIN" # LIN interpolates between stored instants. (default "NON")
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field TYPE_RESU? "VALE"|"VALE_ABS"|"INST" # Gives the extreme, its magnitude, or the first instant at which it is reached. (default "VALE")

---Makes a field from values, functions, other fields, a result, a mesh or a table.
---@param keywords? luaster.CREA_CHAMP
---@return luaster.field
function CREA_CHAMP(keywords) end

---@class luaster.CREA_GRILLE.COUCHE
---@field NOM? string # The group of the layer's cells and nodes; layers may share one.
---@field AXE? "X"|"Y"|"Z" # The axis across the layer. (default "X")
---@field EPAIS number # The thickness.
---@field NOMBRE integer # The number of boxes across the layer.
---@field PROGRESSION? number # The size of a box over that of the one before. (default 1)

---@class luaster.CREA_GRILLE
---@field TYPE_MAILLE? "TRIA3"|"TRIA6"|"TRIA7"|"QUAD4"|"QUAD8"|"QUAD9"|"TETRA4"|"TETRA10"|"PYRAM5"|"PYRAM13"|"PENTA6"|"PENTA15"|"PENTA18"|"HEXA8"|"HEXA20"|"HEXA27" # The type of cell; by default QUAD4 for two axes and HEXA8 for three.
---@field LONGUEUR? number|number[] # The length along each axis.
---@field NOMBRE? integer|integer[] # The number of boxes along each axis; one value serves for all.
---@field PROGRESSION? number|number[] # Along each axis, the size of a box over that of the one before; one value serves for all.
---@field ORIGINE? number|number[] # The lowest corner, 0 by default. It is added to COOR_X, COOR_Y and COOR_Z.
---@field COOR_X? number|number[] # The ascending x of the grid's planes.
---@field COOR_Y? number|number[] # The ascending y of the grid's planes.
---@field COOR_Z? number|number[] # The ascending z of the grid's planes.
---@field COUCHE? luaster.CREA_GRILLE.COUCHE|luaster.CREA_GRILLE.COUCHE[] # Layers, stacked in the order given.
---@field PREFIXE? string # Goes before BODY, XMIN and the like, to tell apart the grids that ASSE_MAILLAGE joins.

---Meshes a rectangle or a box, with its faces, edges, corners and layers as groups.
---@param keywords? luaster.CREA_GRILLE
---@return luaster.mesh
function CREA_GRILLE(keywords) end

---@class luaster.CREA_MAILLAGE.LINE_QUAD
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field PREF_NOEUD? string # The names of new nodes start with this. (default "NS")
---@field PREF_NUME? integer # The number in the first new name. Names that are taken are passed over. (default 1)

---@class luaster.CREA_MAILLAGE.QUAD_LINE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.

---@class luaster.CREA_MAILLAGE.MODI_MAILLE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field PREF_NOEUD? string # The names of new nodes start with this. (default "NS")
---@field PREF_NUME? integer # The number in the first new name. Names that are taken are passed over. (default 1)
---@field OPTION "QUAD8_9"|"TRIA6_7"|"QUAD_TRIA3" # Adds centre nodes, or cuts a QUAD4 into 2 TRIA3 and a QUAD8 or QUAD9 into 6.
---@field PREF_MAILLE? string # The names of new triangles start with this. (default "MS")

---@class luaster.CREA_MAILLAGE.RESTREINT
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes to keep as well.
---@field TOUT_GROUP_MA? "OUI"|"NON"|boolean # Keeps what remains of every cell group, not only of those named. (default "NON")
---@field TOUT_GROUP_NO? "OUI"|"NON"|boolean # Likewise for node groups. (default "NON")

---@class luaster.CREA_MAILLAGE.CREA_MAILLE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field NOM string # The group of the copies.
---@field PREF_MAILLE? string # Their names start with this. (default "MS")
---@field PREF_NUME? integer # The number in the first name; without it, the prefix goes before the original's name.

---@class luaster.CREA_MAILLAGE.CREA_POI1
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field NOM_GROUP_MA? string|string[] # The group of the new cells.

---@class luaster.CREA_MAILLAGE
---@field MAILLAGE luaster.mesh # The mesh to start from, which does not change.
---@field LINE_QUAD? luaster.CREA_MAILLAGE.LINE_QUAD # Adds a node in the middle of each edge.
---@field QUAD_LINE? luaster.CREA_MAILLAGE.QUAD_LINE # Keeps only the vertices.
---@field HEXA20_27? luaster.CREA_MAILLAGE.LINE_QUAD # Adds the centres of HEXA20 cells and of their faces.
---@field PENTA15_18? luaster.CREA_MAILLAGE.LINE_QUAD # Adds the centres of the quadrangular faces of PENTA15 cells.
---@field MODI_MAILLE? luaster.CREA_MAILLAGE.MODI_MAILLE|luaster.CREA_MAILLAGE.MODI_MAILLE[] # Changes the type of surface cells.
---@field RESTREINT? luaster.CREA_MAILLAGE.RESTREINT # Keeps only some cells and their nodes.
---@field CREA_MAILLE? luaster.CREA_MAILLAGE.CREA_MAILLE|luaster.CREA_MAILLAGE.CREA_MAILLE[] # Adds copies of cells, on the same nodes.
---@field CREA_POI1? luaster.CREA_MAILLAGE.CREA_POI1|luaster.CREA_MAILLAGE.CREA_POI1[] # Adds a point cell on each of some nodes.

---Makes a new mesh from another, with cells of another degree, or from a part of it.
---@param keywords? luaster.CREA_MAILLAGE
---@return luaster.mesh
function CREA_MAILLAGE(keywords) end

---@class luaster.CREA_RESU.AFFE
---@field CHAM_GD luaster.field # The field.
---@field NOM_CHAM? string # Its name in the result.
---@field INST? number|number[] # The instants. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field NUME_INIT? integer # The first instant of the list to use, from 1.
---@field NUME_FIN? integer # The last one.
---@field PRECISION? number # How near a stored instant must be to receive the field. (default 0)
---@field CRITERE? "RELATIF"|"ABSOLU" # How PRECISION is meant. (default "RELATIF")
---@field MODELE? luaster.model # The model of these states.
---@field CHAM_MATER? luaster.material_field # Their materials.
---@field CARA_ELEM? luaster.orientation # The axes of those that are orthotropic.

---@class luaster.CREA_RESU.ASSE
---@field RESULTAT luaster.result # The result.
---@field TRANSLATION? number # Is added to its instants. (s; default 0)

---@class luaster.CREA_RESU
---@field OPERATION "AFFE"|"ASSE" # AFFE stores fields at given instants; ASSE joins results.
---@field TYPE_RESU? "EVOL_THER"|"EVOL_VARC" # The kind of result; both are sequences of instants.
---@field reuse? luaster.result # A result to add to.
---@field RESULTAT? luaster.result # The result to add to, like reuse.
---@field NOM_CHAM? string # The name of the fields in the result, TEMP by default.
---@field EXCIT? luaster.CALC_CHAMP.EXCIT|luaster.CALC_CHAMP.EXCIT[] # The loads that go with the states.
---@field AFFE? luaster.CREA_RESU.AFFE|luaster.CREA_RESU.AFFE[] # A field, and the instants at which it holds.
---@field ASSE? luaster.CREA_RESU.ASSE|luaster.CREA_RESU.ASSE[] # A result to append. Where two meet at one instant, the later one gives the state.

---Builds a result from fields, or joins results end to end.
---@param keywords? luaster.CREA_RESU
---@return luaster.result
function CREA_RESU(keywords) end

---@class luaster.CREA_TABLE.LISTE
---@field PARA string # Its name.
---@field LISTE_R? number|number[] # Its reals.
---@field LISTE_I? integer|integer[] # Its integers.
---@field LISTE_K? string|string[] # Its texts.
---@field NUME_LIGN? integer|integer[] # The row of each value; the first rows by default.
---@field TYPE_K? string # Texts have any length.

---@class luaster.CREA_TABLE.FONCTION
---@field FONCTION luaster.function|number # A table of values.
---@field PARA? string|string[] # The names of the two columns.

---@class luaster.CREA_TABLE.RESU
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT? luaster.result # A result.
---@field NOM_CHAM? string # Its field. (default "TEMP")
---@field CHAM_GD? luaster.field # A field.
---@field NOM_CMP? string|string[] # The components.
---@field TOUT_CMP? "OUI" # Every component, which is the default.
---@field CARA_ELEM? luaster.orientation # Coordinates do not depend on it.

---@class luaster.CREA_TABLE
---@field LISTE? luaster.CREA_TABLE.LISTE|luaster.CREA_TABLE.LISTE[] # A column.
---@field FONCTION? luaster.CREA_TABLE.FONCTION # The points of a function.
---@field RESU? luaster.CREA_TABLE.RESU # A row for each node or point of a field, with its coordinates.
---@field TITRE? string # The title that IMPR_TABLE prints.
---@field TYPE_TABLE? string # All tables are of one type.

---Makes a table from lists of values, from a function, or from the values of a field.
---@param keywords? luaster.CREA_TABLE
---@return luaster.table
function CREA_TABLE(keywords) end

---@class luaster.DEBUT
---@field LANG? string # Language of the messages; they are always in English.
---@field PAR_LOT? "OUI"|"NON"|boolean # Commands always run one by one.
---@field IMPR_MACRO? "OUI"|"NON"|boolean # Echo of the commands within a macro.
---@field FORMAT_HDF? "OUI"|"NON"|boolean # Format of the database; none is kept.
---@field IGNORE_ALARM? string|string[] # Code_Aster's warnings to hide.
---@field CODE? any # Marks a validation case.
---@field ERREUR? any # What an error does; it always stops the study.
---@field DEBUG? any # Checks of Code_Aster's own data.
---@field BASE? any # Files of the database; none is kept.
---@field CATALOGUE? any # Files of Code_Aster's catalogue of elements.
---@field MEMOIRE? any # Sizes of Code_Aster's blocks of memory.
---@field MESURE_TEMPS? any # Detail of the timings; see --timings.
---@field RESERVE_CPU? any # Time set aside to save the database.

---Marks the start of a study. It is optional.
---@param keywords? luaster.DEBUT
---@return any
function DEBUT(keywords) end

---@class luaster.DEFI_CONSTANTE
---@field VALE number # The value.
---@field NOM_RESU? string # What the value is.

---Defines a function that has one value everywhere.
---@param keywords? luaster.DEFI_CONSTANTE
---@return luaster.function
function DEFI_CONSTANTE(keywords) end

---@class luaster.DEFI_FICHIER
---@field ACTION? "ASSOCIER"|"LIBERER"|"RESERVER" # ASSOCIER binds the unit, LIBERER releases it, RESERVER binds it for appending. (default "ASSOCIER")
---@field UNITE? integer # The unit; without it a free one is chosen.
---@field FICHIER? string # The file.
---@field ACCES? "NEW"|"APPEND"|"OLD" # APPEND adds text to what the file holds; OLD demands that it exists. (default "NEW")
---@field TYPE? "ASCII"|"BINARY"|"BINARE"|"LIBRE" # Kind of file; the command that uses it knows.

---Binds a logical unit to a file, for the commands that take UNITE. Returns the unit.
---@param keywords? luaster.DEFI_FICHIER
---@return any
function DEFI_FICHIER(keywords) end

---@class luaster.DEFI_FONCTION
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field NOM_PARA string # The parameter, such as INST (time), X, Y, Z or TEMP.
---@field NOM_RESU? string # What the values are; it labels tables and curves.
---@field VALE? number|number[] # The points, as x1, y1, x2, y2...
---@field ABSCISSE? number|number[] # The abscissae.
---@field ORDONNEE? number|number[] # The values at ABSCISSE.
---@field VALE_PARA? luaster.list|luaster.time_list # The abscissae, as a list.
---@field VALE_FONC? luaster.list # The values at VALE_PARA, as a list.
---@field VERIF? "CROISSANT"|"NON" # CROISSANT demands increasing abscissae; NON sorts them. (default "CROISSANT")

---Defines a function of one parameter by a table of values.
---@param keywords? luaster.DEFI_FONCTION
---@return luaster.function
function DEFI_FONCTION(keywords) end

---@class luaster.DEFI_GROUP.DETR_GROUP_MA
---@field NOM string|string[] # Their names; they need not exist.

---@class luaster.DEFI_GROUP.CREA_GROUP_MA
---@field NOM string # The new group's name.
---@field TOUT? "OUI"|"NON"|boolean # Every cell.
---@field GROUP_MA? string # Another group, or a part of it.
---@field MAILLE? string|string[] # Cells, by name.
---@field UNION? string|string[] # The cells of any of these groups.
---@field INTERSEC? string|string[] # The cells of all of these groups.
---@field DIFFE? string|string[] # The cells of the first group that are in no other.
---@field TYPE_MAILLE? "TOUT"|"0D"|"1D"|"2D"|"3D"|"POI1"|"SEG2"|"SEG3"|"TRIA3"|"TRIA6"|"TRIA7"|"QUAD4"|"QUAD8"|"QUAD9"|"TETRA4"|"TETRA10"|"PYRAM5"|"PYRAM13"|"PENTA6"|"PENTA15"|"PENTA18"|"HEXA8"|"HEXA20"|"HEXA27" # Keeps only the cells of this dimension or type. (default "TOUT")
---@field OPTION? "SPHERE"|"CYLINDRE"|"BANDE"|"FACE_NORMALE"|"APPUI" # Chooses by geometry: near a point, an axis or a plane; by normal; or by nodes.
---@field POSITION? "INIT"|"MILIEU"|"FIN" # Keeps the first, middle or last member.
---@field NUME_INIT? integer # Keeps the members from this place on.
---@field NUME_FIN? integer # Keeps the members up to this place.
---@field POINT? number|number[] # The centre, or a point of the axis or plane.
---@field NOEUD_CENTRE? string # The node at that point.
---@field GROUP_NO_CENTRE? string # A group of one node at that point.
---@field CRIT_NOEUD? "AU_MOINS_UN"|"MAJORITE"|"TOUS" # How many of a cell's nodes must be inside: one, over half, or all. (default "AU_MOINS_UN")
---@field VECT_NORMALE? number|number[] # The normal, or the axis of a cylinder.
---@field ANGL_NAUT? number|number[] # That direction as nautical angles. (degrees)
---@field RAYON? number # The radius.
---@field DIST? number # Half the width of the band.
---@field ANGL_PREC? number # The tolerance. (degrees; default 0.5)
---@field VERI_SIGNE? "OUI"|"NON"|boolean # NON also takes the opposite normal. (default "OUI")
---@field GROUP_NO? string|string[] # The groups of nodes that the cells rest on.
---@field NOEUD? string|string[] # Those nodes, by name.
---@field TYPE_APPUI? "AU_MOINS_UN"|"MAJORITE"|"SOMMET"|"TOUT" # Which of a cell's nodes must be given: one, over half, its vertices, or all. (default "AU_MOINS_UN")

---@class luaster.DEFI_GROUP.CREA_GROUP_NO
---@field NOM string|string[] # The new group's name.
---@field OPTION? "PLAN"|"ENV_SPHERE"|"ENV_CYLINDRE"|"NOEUD_ORDO"|"SEGM_DROI_ORDO"|"TUNNEL"|"INCLUSION"|"INTERVALLE_VALE" # Chooses by geometry: on a surface, along or around a line, inside cells; or by value.
---@field TOUT_GROUP_MA? "OUI"|"NON"|boolean # One group for each group of cells, of the same name.
---@field GROUP_MA? string|string[] # One group for each of these.
---@field GROUP_NO? string|string[] # Other groups, or a part of them.
---@field NOEUD? string|string[] # Nodes, by name.
---@field UNION? string|string[] # The nodes of any of these groups.
---@field INTERSEC? string|string[] # The nodes of all of these groups.
---@field DIFFE? string|string[] # The nodes of the first group that are in no other.
---@field POSITION? "INIT"|"MILIEU"|"FIN" # Keeps the first, middle or last member.
---@field NUME_INIT? integer # Keeps the members from this place on.
---@field NUME_FIN? integer # Keeps the members up to this place.
---@field CRIT_NOEUD? "TOUS"|"SOMMET"|"MILIEU"|"CENTRE" # Which nodes: all, vertices, mid-edge nodes or centres. (default "TOUS")
---@field POINT? number|number[] # The centre, or a point of the axis or plane.
---@field NOEUD_CENTRE? string # The node at that point.
---@field GROUP_NO_CENTRE? string # A group of one node at that point.
---@field PRECISION? number # The greatest distance from the surface.
---@field VECT_NORMALE? number|number[] # The normal, or the axis of a cylinder.
---@field ANGL_NAUT? number|number[] # That direction as nautical angles. (degrees)
---@field RAYON? number # The radius.
---@field NOEUD_ORIG? string # The node where the line starts.
---@field GROUP_NO_ORIG? string # A group of one node where the line starts.
---@field NOEUD_EXTR? string # The node where the line ends.
---@field GROUP_NO_EXTR? string # A group of one node where the line ends.
---@field VECT_ORIE? number|number[] # The way to leave the origin of a closed line.
---@field ORIGINE? "SANS" # Lets a closed line start anywhere.
---@field CRITERE? "ABSOLU"|"RELATIF" # Whether PRECISION is a length or a part of the segment's.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_MA_AXE? string|string[] # Segments that form the tunnel's axis.
---@field MAILLE_AXE? string|string[] # Those segments, by name.
---@field LONGUEUR? number # The length from the origin, if not the whole axis.
---@field GROUP_MA_INCL? string|string[] # The cells that they must lie in.
---@field MAILLAGE_INCL? luaster.mesh # The mesh of those cells, if it is another.
---@field DISTANCE_MAX? number # How far outside a node may lie. (default 0)
---@field CAS_FIGURE? "2D"|"2.5D"|"3D" # The cells tell their dimension.
---@field CHAM_GD? luaster.field # A field at nodes.
---@field NOM_CMP? string # Its component, if it has several.
---@field VALE? number|number[] # The least and the greatest value.

---@class luaster.DEFI_GROUP
---@field MAILLAGE luaster.mesh # The mesh to change.
---@field ALARME? "OUI"|"NON"|boolean # Whether to warn of a group that would be empty. (default "OUI")
---@field DETR_GROUP_MA? luaster.DEFI_GROUP.DETR_GROUP_MA|luaster.DEFI_GROUP.DETR_GROUP_MA[] # Removes groups of cells.
---@field DETR_GROUP_NO? luaster.DEFI_GROUP.DETR_GROUP_MA|luaster.DEFI_GROUP.DETR_GROUP_MA[] # Removes groups of nodes.
---@field CREA_GROUP_MA? luaster.DEFI_GROUP.CREA_GROUP_MA|luaster.DEFI_GROUP.CREA_GROUP_MA[] # Makes a group of cells.
---@field CREA_GROUP_NO? luaster.DEFI_GROUP.CREA_GROUP_NO|luaster.DEFI_GROUP.CREA_GROUP_NO[] # Makes groups of nodes.

---Adds groups of cells or nodes to a mesh, or removes them.
---@param keywords? luaster.DEFI_GROUP
---@return luaster.mesh
function DEFI_GROUP(keywords) end

---@class luaster.DEFI_LIST_ENTI.INTERVALLE
---@field JUSQU_A integer # The end of the interval.
---@field NOMBRE? integer # The number of steps.
---@field PAS? integer # The step.

---@class luaster.DEFI_LIST_ENTI.INTERVALLE7
---@field VALE number|number[] # The first and last instants. (s)

---@class luaster.DEFI_LIST_ENTI
---@field OPERATION? "DEFI"|"NUME_ORDRE" # DEFI lists the values; NUME_ORDRE takes the order numbers of some states of a result. (default "DEFI")
---@field VALE? integer|integer[] # The values.
---@field DEBUT? integer # The first value.
---@field INTERVALLE? luaster.DEFI_LIST_ENTI.INTERVALLE|luaster.DEFI_LIST_ENTI.INTERVALLE[]|luaster.DEFI_LIST_ENTI.INTERVALLE7|luaster.DEFI_LIST_ENTI.INTERVALLE7[] # Intervals of equal steps, one after the other.
---@field RESULTAT? luaster.result # The result.
---@field PARAMETRE? "INST" # What the intervals bound.

---Defines an increasing list of integers, such as order numbers.
---@param keywords? luaster.DEFI_LIST_ENTI
---@return luaster.list
function DEFI_LIST_ENTI(keywords) end

---@class luaster.DEFI_LIST_INST.DEFI_LIST
---@field METHODE? "MANUEL"|"AUTO" # Where older versions put METHODE.
---@field PAS_INIT? number # The first automatic step.
---@field PAS_MINI? number # A bound on automatic steps.
---@field PAS_MAXI? number # A bound on automatic steps.
---@field NB_PAS_MAXI? integer # A bound on the number of automatic steps.
---@field LIST_INST? luaster.list # A list of instants.
---@field VALE? number|number[] # The instants. (s)
---@field RESULTAT? luaster.result # A result whose instants are taken.
---@field SUBD_PAS? integer # The number of steps for each step of RESULTAT.

---@class luaster.DEFI_LIST_INST.ECHEC
---@field EVENEMENT? "ERREUR"|"DIVE_RESI"|"RESI_MAXI" # The failure. A residual that grows is treated like any other. (default "ERREUR")
---@field ACTION? "DECOUPE"|"ARRET" # Cut the step and try again, or stop. (default "DECOUPE")
---@field SUBD_METHODE? "MANUEL"|"AUTO" # Both cut a step into SUBD_PAS parts. (default "MANUEL")
---@field SUBD_PAS? integer # The number of parts of a step that is cut. (default 4)
---@field SUBD_NIVEAU? integer # How many times a part may be cut again. (default 3)
---@field SUBD_PAS_MINI? number # The shortest step. (s; default 0)
---@field RESI_GLOB_MAXI? number # A step is cut only once it has failed.

---@class luaster.DEFI_LIST_INST
---@field METHODE? "MANUEL"|"AUTO" # Either way the instants are those listed, as in Code_Aster 15's thermal commands. AUTO gets a notice.
---@field MODELE? luaster.model # The model.
---@field DEFI_LIST luaster.DEFI_LIST_INST.DEFI_LIST # The instants.
---@field ECHEC? luaster.DEFI_LIST_INST.ECHEC|luaster.DEFI_LIST_INST.ECHEC[] # What to do when a step does not converge.
---@field ADAPTATION? any # The rules of automatic steps.

---Defines the instants of a transient, and how a step that fails is cut.
---@param keywords? luaster.DEFI_LIST_INST
---@return luaster.time_list
function DEFI_LIST_INST(keywords) end

---@class luaster.DEFI_LIST_REEL.INTERVALLE
---@field JUSQU_A number # The end of the interval.
---@field NOMBRE? integer # The number of steps.
---@field PAS? number # The step. The last is shorter if it does not divide the interval.

---@class luaster.DEFI_LIST_REEL
---@field VALE? number|number[] # The values.
---@field DEBUT? number # The first value.
---@field INTERVALLE? luaster.DEFI_LIST_REEL.INTERVALLE|luaster.DEFI_LIST_REEL.INTERVALLE[] # Intervals of equal steps, one after the other.

---Defines a list of numbers, such as the instants of a transient.
---@param keywords? luaster.DEFI_LIST_REEL
---@return luaster.list
function DEFI_LIST_REEL(keywords) end

---@class luaster.DEFI_MATERIAU.THER
---@field LAMBDA luaster.function|number # The thermal conductivity. (W/(m K))
---@field RHO_CP? luaster.function|number # Density times specific heat. (J/(m3 K))

---@class luaster.DEFI_MATERIAU.THER_ORTH
---@field LAMBDA_L luaster.function|number # The conductivity along the first axis of AFFE_CARA_ELEM; x without it. (W/(m K))
---@field LAMBDA_T luaster.function|number # The conductivity along the second axis. (W/(m K))
---@field LAMBDA_N? luaster.function|number # The conductivity along the third axis; needed in 3D. (W/(m K))
---@field RHO_CP? luaster.function|number # Density times specific heat. (J/(m3 K))

---@class luaster.DEFI_MATERIAU.THER_NL
---@field LAMBDA luaster.function|number # The thermal conductivity. (W/(m K))
---@field RHO_CP? luaster.function|number # Density times specific heat. (J/(m3 K))
---@field BETA? luaster.function|number # The enthalpy per volume, a function of TEMP. It wins over RHO_CP. (J/m3)
---@field ENTHALPIE? "TRAPEZES"|"EXACTE" # How a table of RHO_CP becomes an enthalpy, with each interval's mean or exactly. (default "TRAPEZES")

---@class luaster.DEFI_MATERIAU.THER_NL_ORTH
---@field LAMBDA_L luaster.function|number # The conductivity along the first axis of AFFE_CARA_ELEM; x without it. (W/(m K))
---@field LAMBDA_T luaster.function|number # The conductivity along the second axis. (W/(m K))
---@field LAMBDA_N? luaster.function|number # The conductivity along the third axis; needed in 3D. (W/(m K))
---@field RHO_CP? luaster.function|number # Density times specific heat. (J/(m3 K))
---@field BETA? luaster.function|number # The enthalpy per volume, a function of TEMP. It wins over RHO_CP. (J/m3)
---@field ENTHALPIE? "TRAPEZES"|"EXACTE" # How a table of RHO_CP becomes an enthalpy, with each interval's mean or exactly. (default "TRAPEZES")

---@class luaster.DEFI_MATERIAU
---@field THER? luaster.DEFI_MATERIAU.THER # An isotropic material.
---@field THER_FO? luaster.DEFI_MATERIAU.THER # The same, under Code_Aster's name for properties that vary in time.
---@field THER_ORTH? luaster.DEFI_MATERIAU.THER_ORTH # A material with three principal conductivities.
---@field THER_NL? luaster.DEFI_MATERIAU.THER_NL # An isotropic material whose properties depend on the temperature.
---@field THER_NL_ORTH? luaster.DEFI_MATERIAU.THER_NL_ORTH # An orthotropic material whose properties depend on the temperature.
---@field MATER? luaster.material # A material to complete.
---@field reuse? luaster.material # The same as MATER.
---@field ELAS? any # Not a thermal property.
---@field ELAS_FO? any # Not a thermal property.

---Defines a material by its conductivity and its heat capacity.
---@param keywords? luaster.DEFI_MATERIAU
---@return luaster.material
function DEFI_MATERIAU(keywords) end

---@class luaster.DEFI_NAPPE.DEFI_FONCTION
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field VALE number|number[] # The points, as x1, y1, x2, y2...

---@class luaster.DEFI_NAPPE
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field NOM_PARA string # The parameter that goes from curve to curve.
---@field NOM_RESU? string # What the values are; it labels tables and curves.
---@field PARA number|number[] # Its value on each curve.
---@field FONCTION? luaster.function|number|(luaster.function|number)[] # The curves.
---@field NOM_PARA_FONC? string # The parameter of the curves of DEFI_FONCTION.
---@field DEFI_FONCTION? luaster.DEFI_NAPPE.DEFI_FONCTION|luaster.DEFI_NAPPE.DEFI_FONCTION[] # The curves, defined in place.
---@field VERIF? "CROISSANT"|"NON" # CROISSANT demands increasing abscissae; NON sorts them. (default "NON")

---Defines a function of two parameters by a family of curves.
---@param keywords? luaster.DEFI_NAPPE
---@return luaster.function
function DEFI_NAPPE(keywords) end

---@class luaster.DETRUIRE.CONCEPT
---@field NOM any|any[] # The objects.

---@class luaster.DETRUIRE
---@field NOM? any|any[] # The objects.
---@field CONCEPT? luaster.DETRUIRE.CONCEPT|luaster.DETRUIRE.CONCEPT[] # The same, as versions up to 15 write it.
---@field ALARME? "OUI"|"NON"|boolean # Code_Aster's warning about a missing object.

---Removes the variables that hold some objects, and frees their memory if nothing else needs them.
---@param keywords? luaster.DETRUIRE
---@return any
function DETRUIRE(keywords) end

---@class luaster.EXTR_RESU.ARCHIVAGE
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field PAS_ARCH? integer # The states whose place, from 1, is a multiple of this.
---@field LIST_ARCH? luaster.list # The places of the states, from 1.
---@field NOM_CHAM? string|string[] # The fields to keep.
---@field CHAM_EXCLU? string|string[] # The fields to drop.

---@class luaster.EXTR_RESU
---@field RESULTAT luaster.result # The result.
---@field reuse? luaster.result # RESULTAT again, to change it in place.
---@field ARCHIVAGE? luaster.EXTR_RESU.ARCHIVAGE # What to keep; everything by default.

---Keeps some states or some fields of a result.
---@param keywords? luaster.EXTR_RESU
---@return luaster.result
function EXTR_RESU(keywords) end

---@class luaster.FACTORISER
---@field METHODE? "AUTO"|"MUMPS"|"MULT_FRONT"|"LDLT"|"CHOLMOD"|"UMFPACK"|"GCPC"|"PETSC" # The method. (default "AUTO")
---@field RESI_RELA? number # Relative accuracy of an iterative solve; absent, zero or negative, about 1e-8.
---@field NMAX_ITER? integer # The most iterations in one solve; absent or zero, chosen from the size of the study.
---@field ALGORITHME? "CG"|"CR"|"GMRES"|"FGMRES"|"GMRES_LMP"|"GCR"|"BCGS"|"BICG"|"TFQMR" # PETSc's Krylov method; absent, CG.
---@field PRE_COND? "BOOMER"|"GAMG"|"ML"|"HPDDM"|"LDLT_INC"|"LDLT_SP"|"LDLT_DP"|"JACOBI"|"SOR"|"SANS"|"BLOC_LAGR"|"FIELDSPLIT"|"UTILISATEUR" # PETSc's preconditioner; absent, chosen from the study. GCPC always uses multigrid.
---@field OPTION_PETSC? string # Options as on PETSc's command line, such as "-pc_type gamg -ksp_monitor". They win.
---@field RENUM? string # Ordering of the unknowns.
---@field NPREC? integer # Digits that a pivot may lose.
---@field STOP_SINGULIER? "OUI"|"NON"|boolean # A singular matrix always stops the study.
---@field ELIM_LAGR? string # Constraints are always eliminated.
---@field SYME? "OUI"|"NON"|boolean # Makes a tangent matrix symmetric.
---@field TYPE_RESOL? string # Symmetry that MUMPS assumes.
---@field ACCELERATION? string # Low-rank variant of MUMPS.
---@field LOW_RANK_SEUIL? number # Threshold of low-rank compression.
---@field LOW_RANK_TAILLE? number # Least front for low-rank compression.
---@field REDUCTION_MPI? integer # Fewer ranks for MUMPS.
---@field NB_RHS? integer # Right-hand sides that MUMPS solves at once.
---@field PRETRAITEMENTS? string # Scaling before a factorisation.
---@field POSTTRAITEMENTS? string # A solution is always refined if need be.
---@field PCENT_PIVOT? integer # Memory set aside for pivoting.
---@field GESTION_MEMOIRE? "AUTO"|"IN_CORE"|"OUT_OF_CORE" # Factors are always held in memory.
---@field OUT_OF_CORE? "OUI"|"NON"|boolean # Factors are always held in memory.
---@field FILTRAGE_MATRICE? number # Drops small entries of a tangent matrix.
---@field MIXER_PRECISION? "OUI"|"NON"|boolean # Factors a tangent in single precision.
---@field MATR_DISTRIBUEE? "OUI"|"NON"|boolean # Under mpirun the matrix always is.
---@field NIVE_REMPLISSAGE? integer # Fill level of an incomplete factor.
---@field REMPLISSAGE? number # Memory set aside for an incomplete factor.
---@field REAC_PRECOND? integer # A preconditioner is kept while it serves.
---@field RESI_RELA_PC? number # Accuracy of a preconditioning solve.
---@field NOM_CMP? string|string[] # Components for FIELDSPLIT.
---@field PARTITION_CMP? integer|integer[] # Blocks for FIELDSPLIT.
---@field MATR_ASSE luaster.matrix # The matrix.
---@field reuse? luaster.matrix # The matrix is always changed in place.

---Prepares an assembled matrix for RESOUDRE, in place.
---@param keywords? luaster.FACTORISER
---@return luaster.matrix
function FACTORISER(keywords) end

---@class luaster.FIN
---@field INFO_RESU? "OUI"|"NON"|boolean # Lists the results; print(RESU) does that.
---@field RETASSAGE? "OUI"|"NON"|boolean # Compacts the database; none is kept.
---@field FORMAT_HDF? "OUI"|"NON"|boolean # Format of the database; none is kept.
---@field PROC0? "OUI"|"NON"|boolean # Which ranks save the database; none is kept.
---@field STATUT? integer # Code_Aster's own exit status.
---@field UNITE? integer # Unit of the closing statistics.
---@field INFO_BASE? "OUI"|"NON"|boolean # Describes the database; none is kept.

---Marks the end of a study or of a stage. It is optional, and what follows it still runs.
---@param keywords? luaster.FIN
---@return any
function FIN(keywords) end

---@class luaster.FORMULE
---@field NOM_PARA string|string[] # The parameters, such as INST (time), X, Y, Z or TEMP.
---@field VALE any # A Lua expression in a string, or a Lua function.

---Defines a function by a Lua expression or a Lua function.
---@param keywords? luaster.FORMULE
---@return luaster.function
function FORMULE(keywords) end

---@class luaster.IMPR_CO
---@field CONCEPT luaster.DETRUIRE.CONCEPT|luaster.DETRUIRE.CONCEPT[] # The objects.
---@field UNITE? integer # The summary goes to the log.
---@field NIVEAU? integer # There is one level of detail.
---@field ATTRIBUT? "OUI"|"NON"|boolean # There is one level of detail.
---@field CONTENU? "OUI"|"NON"|boolean # There is one level of detail.
---@field PERMUTATION? "OUI"|"NON"|boolean # There is one level of detail.
---@field BASE? string # No database is kept.

---Prints a summary of some objects, as print does.
---@param keywords? luaster.IMPR_CO
---@return any
function IMPR_CO(keywords) end

---@class luaster.IMPR_FONCTION.COURBE
---@field LEGENDE? string # The curve's name.
---@field COULEUR? integer # Colours are chosen automatically.
---@field FREQ_MARQUEUR? integer # Every point has a marker, or none has.
---@field FONCTION? luaster.function|number # A function. A nappe gives each of its curves.
---@field LIST_PARA? luaster.list|luaster.time_list # The abscissae; the function's own by default.
---@field LIST_RESU? luaster.list # The values at LIST_PARA.
---@field FONC_X? luaster.function|number # The abscissae of a parametric curve.
---@field FONC_Y? luaster.function|number # Its ordinates.
---@field ABSCISSE? number|number[] # The abscissae of some points.
---@field ORDONNEE? number|number[] # Their ordinates.
---@field PARTIE? "REEL" # Every function is real.
---@field STYLE? integer # 0 draws the points without a line.
---@field MARQUEUR? integer # Any value but 0 marks the points.
---@field TRI? "N"|"X"|"Y"|"XY"|"YX" # Sorts the points by abscissa or ordinate. (default "N")

---@class luaster.IMPR_FONCTION
---@field TITRE? string # The title.
---@field SOUS_TITRE? string # A line under the title.
---@field TAILLE? integer|integer[] # The width in pixels, and the height, which otherwise suits the subject.
---@field BORNE_X? number|number[] # The ends of the horizontal axis.
---@field BORNE_Y? number|number[] # The ends of the vertical axis.
---@field ECHELLE_X? "LIN"|"LOG" # The scale of the horizontal axis. (default "LIN")
---@field ECHELLE_Y? "LIN"|"LOG" # The scale of the vertical axis. (default "LIN")
---@field LEGENDE_X? string # The label of the horizontal axis.
---@field LEGENDE_Y? string # The label of the vertical axis.
---@field FICHIER? string # The file. Without it or UNITE a text goes to the terminal.
---@field UNITE? integer # The file's unit: 8 by default for a text, and 29 for curves.
---@field PILOTE? ""|"PNG"|"SVG" # Under XMGRACE, draws a picture of that format instead. Grace itself is never started.
---@field FORMAT_R? string # How reals are written, as in Fortran. E12.5 by default, and every digit in CSV.
---@field SEPARATEUR? string # Between columns. A space by default, and a comma in CSV.
---@field COMMENTAIRE? string # Starts the lines of the title; # by default.
---@field COMM_PARA? string # Starts the line of the columns' names.
---@field DEBUT_LIGNE? string # Starts each line.
---@field FIN_LIGNE? string # Ends each line.
---@field GRILLE_X? number # The spacing of the grid is chosen automatically.
---@field GRILLE_Y? number # The spacing of the grid is chosen automatically.
---@field FORMAT? "TABLEAU"|"CSV"|"PNG"|"SVG"|"XMGRACE" # By default it follows the file's extension, and is otherwise TABLEAU, columns of text.
---@field COURBE luaster.IMPR_FONCTION.COURBE|luaster.IMPR_FONCTION.COURBE[] # The curves.

---Prints functions as columns, or draws them as curves.
---@param keywords? luaster.IMPR_FONCTION
---@return any
function IMPR_FONCTION(keywords) end

---@class luaster.IMPR_RESU.RESU.PLAN_COUPE
---@field NORMALE number|number[] # Points toward the side that is removed.
---@field POINT? number|number[] # A point of the plane; the middle of the mesh by default.

---@class luaster.IMPR_RESU.RESU
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field TITRE? string # The title.
---@field SOUS_TITRE? string|string[] # Lines to put above a listing.
---@field TAILLE? integer|integer[] # The width in pixels, and the height, which otherwise suits the subject.
---@field VUE? number|number[] # The direction from the mesh to the viewer. By default, from above a corner.
---@field VERTICALE? "X"|"Y"|"Z" # The axis that points up. (default "Z")
---@field PLAN_COUPE? luaster.IMPR_RESU.RESU.PLAN_COUPE # Cuts the cells with a plane, and removes one side.
---@field BORNES? number|number[] # The values at the ends of the colour bar; the field's extremes by default.
---@field PALETTE? "CHALEUR"|"DIVERGENTE" # From dark to light; or from blue through white to red, with white at 0 unless BORNES is given. (default "CHALEUR")
---@field ARETES? "OUI"|"NON"|boolean # Draws the edges of the cells.
---@field ISOVALEURS? "OUI"|"NON"|boolean # Draws a line at each round value of the colour bar.
---@field LEGENDE? string # The label of the colour bar; the component's name by default.
---@field MAILLAGE? luaster.mesh # A mesh. A result or a field brings its own.
---@field RESULTAT? luaster.result # A result.
---@field CHAM_GD? luaster.field # A field.
---@field TOUT_CHAM? "OUI"|"NON"|boolean # Every field is written unless NOM_CHAM is given.
---@field NOM_CHAM? string|string[] # The fields of the result.
---@field TOUT_CMP? "OUI" # Every component, which is the default.
---@field NOM_CMP? string|string[] # The components.
---@field NOM_CHAM_MED? string|string[] # The name of each field in a MED file.
---@field NOM_RESU_MED? string # The start of the names in a MED file, in place of the result's name.
---@field IMPR_COOR? "OUI"|"NON"|boolean # Lists the coordinates of each value.
---@field VALE_MAX? "OUI"|"NON"|boolean # Lists only the greatest value of each component.
---@field VALE_MIN? "OUI"|"NON"|boolean # Lists only the least value of each component.
---@field BORNE_INF? number # Lists only the values from this one upwards.
---@field BORNE_SUP? number # Lists only the values up to this one.
---@field FORMAT_R? string # The Fortran format of the numbers in a listing. (default "1PE21.14")
---@field FORM_TABL? string # A listing is always a table.
---@field TOUT_PARA? "OUI"|"NON"|boolean # A listing gives the order and the instant of each state.
---@field NOM_PARA? string|string[] # A listing gives the order and the instant of each state.
---@field TYPE_CHAM? string # Gmsh gets a flux as a vector and the rest as scalars.
---@field CARA_ELEM? luaster.orientation # Serves only shells and beams.
---@field INFO_MAILLAGE? "OUI"|"NON"|boolean # More detail in the log.
---@field IMPR_NOM_VARI? "OUI"|"NON"|boolean # Serves only mechanics.
---@field PARTIE? "REEL" # Every field is real.

---@class luaster.IMPR_RESU
---@field FICHIER? string # The file.
---@field UNITE? integer # The unit of the file; by default 80 for MED, 8 for RESULTAT, 26 for ASTER, 37 for GMSH.
---@field FORMAT? "MED"|"VTK"|"RESULTAT"|"GMSH"|"ASTER"|"PNG"|"SVG" # The format. By default that of the file's extension, or else MED.
---@field VERSION_MED? "3.3.1"|"4.0.0"|"4.1.0" # The version of a new MED file. (default "3.3.1")
---@field NIVE_GIBI? integer # Serves only Castem's format.
---@field VERSION? number # Gmsh files are written as MSH 4.1.
---@field MODELE? luaster.model # A field knows its model.
---@field PROC0? "OUI"|"NON"|boolean # Under MPI the first rank writes.
---@field FICHIER_UNIQUE? "OUI"|"NON"|boolean # Under MPI there is one file.
---@field RESU luaster.IMPR_RESU.RESU|luaster.IMPR_RESU.RESU[] # A mesh, a result or a field, and the part of it to write.

---Writes meshes, results and fields to a file.
---@param keywords? luaster.IMPR_RESU
---@return any
function IMPR_RESU(keywords) end

---@class luaster.IMPR_TABLE.FILTRE
---@field NOM_PARA string # The column that is looked at.
---@field CRIT_COMP? "EQ"|"NE"|"LT"|"LE"|"GT"|"GE"|"VIDE"|"NON_VIDE"|"MAXI"|"MINI"|"MAXI_ABS"|"MINI_ABS" # Keeps the cells that compare so with the value, are empty (VIDE) or not, or hold the extreme. (default "EQ")
---@field VALE? number|number[] # The value. EQ and NE accept several.
---@field VALE_I? integer|integer[] # The value, if it is an integer.
---@field VALE_K? string|string[] # The value, if it is a text.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to VALE. (default "RELATIF")
---@field PRECISION? number # How far from VALE a real still equals it. (default 0.001)

---@class luaster.IMPR_TABLE.TRI
---@field NOM_PARA string|string[] # The columns to sort by, the chief one first.
---@field ORDRE? "CROISSANT"|"DECROISSANT" # Ascending or descending. (default "CROISSANT")

---@class luaster.IMPR_TABLE
---@field TITRE? string # The title.
---@field SOUS_TITRE? string # A line under the title.
---@field TAILLE? integer|integer[] # The width in pixels, and the height, which otherwise suits the subject.
---@field BORNE_X? number|number[] # The ends of the horizontal axis.
---@field BORNE_Y? number|number[] # The ends of the vertical axis.
---@field ECHELLE_X? "LIN"|"LOG" # The scale of the horizontal axis. (default "LIN")
---@field ECHELLE_Y? "LIN"|"LOG" # The scale of the vertical axis. (default "LIN")
---@field LEGENDE_X? string # The label of the horizontal axis.
---@field LEGENDE_Y? string # The label of the vertical axis.
---@field FICHIER? string # The file. Without it or UNITE a text goes to the terminal.
---@field UNITE? integer # The file's unit: 8 by default for a text, and 29 for curves.
---@field PILOTE? ""|"PNG"|"SVG" # Under XMGRACE, draws a picture of that format instead. Grace itself is never started.
---@field FORMAT_R? string # How reals are written, as in Fortran. E12.5 by default, and every digit in CSV.
---@field SEPARATEUR? string # Between columns. A space by default, and a comma in CSV.
---@field COMMENTAIRE? string # Starts the lines of the title; # by default.
---@field COMM_PARA? string # Starts the line of the columns' names.
---@field DEBUT_LIGNE? string # Starts each line.
---@field FIN_LIGNE? string # Ends each line.
---@field GRILLE_X? number # The spacing of the grid is chosen automatically.
---@field GRILLE_Y? number # The spacing of the grid is chosen automatically.
---@field LEGENDE? string # The curve's name.
---@field COULEUR? integer # Colours are chosen automatically.
---@field FREQ_MARQUEUR? integer # Every point has a marker, or none has.
---@field TABLE luaster.table # The table.
---@field FORMAT? "TABLEAU"|"TABLEAU_CROISE"|"ASTER"|"CSV"|"PNG"|"SVG"|"XMGRACE" # By default it follows the file's extension, and is otherwise TABLEAU, columns of text.
---@field NOM_PARA? string|string[] # The columns; all by default.
---@field FILTRE? luaster.IMPR_TABLE.FILTRE|luaster.IMPR_TABLE.FILTRE[] # Keeps some of the rows. Filters apply in turn.
---@field TRI? luaster.IMPR_TABLE.TRI # Sorts the rows.
---@field DEBUT_TABLE? string # A line before the table.
---@field FIN_TABLE? string # A line after the table.
---@field PAGINATION? string|string[] # The table is printed in one piece.
---@field IMPR_FONCTION? "OUI"|"NON"|boolean # Cells never hold functions.
---@field STYLE? integer # Curves are solid lines.
---@field MARQUEUR? integer # Curves have no markers.

---Prints a table, writes it as text or CSV, or draws its columns as curves.
---@param keywords? luaster.IMPR_TABLE
---@return any
function IMPR_TABLE(keywords) end

---@class luaster.INCLUDE
---@field FICHIER? string # The file to run.
---@field UNITE? integer # The logical unit that is bound to it.
---@field ALARME? "OUI"|"NON"|boolean # Code_Aster's warning about this command.

---Runs another command file, which shares the variables of this one.
---@param keywords? luaster.INCLUDE
---@return any
function INCLUDE(keywords) end

---@class luaster.INFO_FONCTION.MAX
---@field FONCTION luaster.function|number|(luaster.function|number)[] # The functions.
---@field INTERVALLE? number|number[] # Intervals to search one by one, as start, end, start, end...

---@class luaster.INFO_FONCTION.RMS
---@field FONCTION luaster.function|number # The function.
---@field METHODE? "TRAPEZE" # Trapezoids. (default "TRAPEZE")
---@field INST_INIT? number # The start of the interval; the first abscissa by default.
---@field INST_FIN? number # Its end; the last by default.
---@field CRITERE? string # The function is interpolated at both ends.
---@field PRECISION? number # The function is interpolated at both ends.

---@class luaster.INFO_FONCTION
---@field MAX? luaster.INFO_FONCTION.MAX # A row of TYPE MINI or MAXI for each point at which an extreme is reached.
---@field RMS? luaster.INFO_FONCTION.RMS|luaster.INFO_FONCTION.RMS[] # RMS, the root of the mean of the square.
---@field ECART_TYPE? luaster.INFO_FONCTION.RMS # MOYENNE, the mean, and ECART_TYPE, the standard deviation.

---Tabulates the extremes, the mean or the root mean square of a table of values.
---@param keywords? luaster.INFO_FONCTION
---@return luaster.table
function INFO_FONCTION(keywords) end

---@class luaster.INFO_RESU
---@field RESULTAT? luaster.result # The result; by default each that a global variable holds.
---@field UNITE? integer # The summary goes to the log.

---Prints the instants and the fields of a result.
---@param keywords? luaster.INFO_RESU
---@return any
function INFO_RESU(keywords) end

---@class luaster.LIRE_CHAMP
---@field FICHIER? string # The file.
---@field UNITE? integer # The unit that is bound to the file; 81 by default.
---@field FORMAT? "MED" # The format of the file.
---@field MAILLAGE? luaster.mesh # The mesh, whose nodes and cells are in the order of the file's.
---@field MODELE? luaster.model # The model, which values in cells need.
---@field NOM_CMP? string|string[] # The components to make. By default all, under their names in the file.
---@field NOM_CMP_MED? string|string[] # The name of each in the file.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TYPE_CHAM string # Where the values lie, and what they are: "NOEU_TEMP_R", "ELGA_FLUX_R"...
---@field NOM_MED string # The name of the field in the file.
---@field NOM_MAIL_MED? string # The name of its mesh in the file, as a check.
---@field NOM_CMP_IDEM? "OUI" # The components keep their names, which is the default.
---@field INST? number # The instant of the step. (s)
---@field NUME_PT? integer # The number of the step.
---@field NUME_ORDRE? integer # The order number of the step.
---@field PROL_ZERO? "OUI"|"NON"|boolean # Puts 0 where the file has no value. (default "NON")

---Reads one field from a MED file.
---@param keywords? luaster.LIRE_CHAMP
---@return luaster.field
function LIRE_CHAMP(keywords) end

---@class luaster.LIRE_FONCTION.DEFI_FONCTION
---@field INDIC_RESU integer|integer[] # The block and column of its values.

---@class luaster.LIRE_FONCTION
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field NOM_PARA string # The parameter, such as INST (time), X, Y, Z or TEMP.
---@field NOM_RESU? string # What the values are; it labels tables and curves.
---@field FICHIER? string # The file.
---@field UNITE? integer # The file's unit.
---@field FORMAT? "LIBRE" # Text.
---@field TYPE? "FONCTION"|"NAPPE" # What is read. (default "FONCTION")
---@field SEPAR? "None"|","|";"|"/" # Between columns; spaces and tabs by default.
---@field INDIC_PARA? integer|integer[] # The block and column of NOM_PARA. (default {1, 1})
---@field VERIF? "CROISSANT"|"NON" # CROISSANT demands increasing abscissae; NON sorts them. (default "CROISSANT")
---@field INDIC_RESU? integer|integer[] # The block and column of the values. (default {1, 2})
---@field INTERPOL_FONC? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # INTERPOL for the curves of a nappe.
---@field PROL_GAUCHE_FONC? "EXCLU"|"CONSTANT"|"LINEAIRE" # PROL_GAUCHE for the curves of a nappe.
---@field PROL_DROITE_FONC? "EXCLU"|"CONSTANT"|"LINEAIRE" # PROL_DROITE for the curves of a nappe.
---@field NOM_PARA_FONC? string # The parameter of the curves.
---@field INDIC_ABSCISSE? integer|integer[] # Its block and column.
---@field DEFI_FONCTION? luaster.LIRE_FONCTION.DEFI_FONCTION|luaster.LIRE_FONCTION.DEFI_FONCTION[] # One for each curve.

---Reads a function, or a nappe, from columns of numbers in a text file.
---@param keywords? luaster.LIRE_FONCTION
---@return luaster.function
function LIRE_FONCTION(keywords) end

---@class luaster.LIRE_MAILLAGE.VERI_MAIL
---@field VERIF? "OUI"|"NON"|boolean # Whether to check the mesh.
---@field APLAT? number # The ratio of edges below which a cell is reported.

---@class luaster.LIRE_MAILLAGE
---@field FICHIER? string # The file.
---@field UNITE? integer # The unit that is bound to the file; 20 by default.
---@field FORMAT? "MED"|"GMSH"|"ASTER"|"IDEAS" # The file's content decides.
---@field NOM_MED? string # Which mesh of a MED file. The first by default.
---@field CREA_GROUP_COUL? "OUI"|"NON"|boolean # Makes groups COUL_n from the colours of an IDEAS file. (default "NON")
---@field INFO_MED? integer # Level of detail about a MED file.
---@field INFO? integer # With 2, the log also lists the types of cell and the groups.
---@field VERI_MAIL? luaster.LIRE_MAILLAGE.VERI_MAIL # Flat and tangled cells are always refused, when they are integrated.
---@field PARTITIONNEUR? string # Under MPI every rank reads the whole mesh.

---Reads a mesh from a MED, Gmsh, Aster or IDEAS file.
---@param keywords? luaster.LIRE_MAILLAGE
---@return luaster.mesh
function LIRE_MAILLAGE(keywords) end

---@class luaster.LIRE_RESU.FORMAT_MED
---@field NOM_CMP? string|string[] # The components to make. By default all, under their names in the file.
---@field NOM_CMP_MED? string|string[] # The name of each in the file.
---@field NOM_CHAM? string # The name of the field in the result. (default "TEMP")
---@field NOM_CHAM_MED? string # Its name in the file. By default the only one that ends in NOM_CHAM.
---@field NOM_RESU? string # The name of the result that IMPR_RESU wrote.

---@class luaster.LIRE_RESU
---@field FICHIER? string # The file.
---@field UNITE? integer # The unit that is bound to the file; 81 by default.
---@field FORMAT? "MED" # The format of the file.
---@field MAILLAGE? luaster.mesh # The mesh, whose nodes and cells are in the order of the file's.
---@field MODELE? luaster.model # The model, which values in cells need.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field TYPE_RESU? "EVOL_THER"|"EVOL_VARC" # Both are sequences of instants.
---@field reuse? luaster.result # A result to add the states to.
---@field RESULTAT? luaster.result # The same as reuse.
---@field CHAM_MATER? luaster.material_field # The materials that go with the states.
---@field CARA_ELEM? luaster.orientation # Their axes.
---@field EXCIT? luaster.CALC_CHAMP.EXCIT|luaster.CALC_CHAMP.EXCIT[] # The loads that go with the states.
---@field PROL_ZERO? "OUI"|"NON"|boolean # Puts 0 where the file has no value. (default "OUI")
---@field FORMAT_MED? luaster.LIRE_RESU.FORMAT_MED|luaster.LIRE_RESU.FORMAT_MED[] # The fields to read. By default the temperature.

---Reads a thermal result from a MED file.
---@param keywords? luaster.LIRE_RESU
---@return luaster.result
function LIRE_RESU(keywords) end

---@class luaster.LIRE_TABLE
---@field FICHIER? string # The file.
---@field UNITE? integer # The file's unit.
---@field FORMAT? "TABLEAU"|"ASTER"|"LIBRE"|"CSV" # The file's content decides.
---@field SEPARATEUR? string # Between columns. Spaces by default, and a comma in a .csv file.
---@field NUME_TABLE? integer # Which of the file's tables. (default 1)
---@field RENOMME_PARA? "UNIQUE" # Gives a repeated name the suffix _1, _2...
---@field TITRE? string # The title, if not the file's.

---Reads a table from a text file, as IMPR_TABLE or a spreadsheet writes it.
---@param keywords? luaster.LIRE_TABLE
---@return luaster.table
function LIRE_TABLE(keywords) end

---@class luaster.MACR_INFO_MAIL
---@field MAILLAGE luaster.mesh # The mesh.
---@field NOMBRE? "OUI"|"NON"|boolean # The summary is always the same.
---@field TAILLE? "OUI"|"NON"|boolean # The summary is always the same.
---@field QUALITE? "OUI"|"NON"|boolean # The summary is always the same.
---@field DIAMETRE? "OUI"|"NON"|boolean # The summary is always the same.
---@field CONNEXITE? "OUI"|"NON"|boolean # The summary is always the same.
---@field INTERPENETRATION? "OUI"|"NON"|boolean # The summary is always the same.
---@field PROP_CALCUL? "OUI"|"NON"|boolean # The summary is always the same.
---@field LANGUE? any # A setting of the HOMARD program.
---@field VERSION_HOMARD? any # A setting of the HOMARD program.
---@field ELEMENTS_ACCEPTES? any # A setting of the HOMARD program.
---@field MAILLAGE_FRONTIERE? any # A setting of the HOMARD program.
---@field GROUP_MA_FRONT? any # A setting of the HOMARD program.
---@field LOGICIEL? any # A setting of the HOMARD program.
---@field UNITE? any # A setting of the HOMARD program.

---Prints the counts, the extent and the groups of a mesh, as print does.
---@param keywords? luaster.MACR_INFO_MAIL
---@return any
function MACR_INFO_MAIL(keywords) end

---@class luaster.MACR_LIGN_COUPE.VIS_A_VIS
---@field GROUP_MA_1? string|string[] # Groups of cells.
---@field MAILLE_1? string|string[] # Cells, by name.

---@class luaster.MACR_LIGN_COUPE.LIGN_COUPE
---@field NOM_CMP? string|string[] # The components; all by default.
---@field REPERE? "GLOBAL"|"LOCAL"|"POLAIRE"|"CYLINDRIQUE"|"UTILISATEUR" # The axes of a vector's components. (default "GLOBAL")
---@field VECT_Y? number|number[] # The second LOCAL axis, which is made perpendicular to the line.
---@field ORIGINE? number|number[] # A point of the polar axis; the origin, or an arc's centre. (m)
---@field AXE_Z? number|number[] # The polar axis; z, or an arc's.
---@field ANGL_NAUT? number|number[] # The frame's rotations about z, then y, then x. (degree)
---@field TRAC_NOR? "OUI"|"NON"|boolean # Gives a vector's component along the second LOCAL axis, the line's normal.
---@field TRAC_DIR? "OUI"|"NON"|boolean # Gives a vector's component along DIRECTION.
---@field DIRECTION? number|number[] # The direction of TRAC_DIR.
---@field RESULTANTE? string|string[] # Gives the sums of these components over the points.
---@field TYPE? "SEGMENT"|"ARC"|"GROUP_NO"|"GROUP_MA" # How the line is given. (default "SEGMENT")
---@field INTITULE? string # A label for the rows; the group's name, or l.coupe1, l.coupe2...
---@field OPERATION? "EXTRACTION"|"MOYENNE" # The value at each point, or the mean along the line. (default "EXTRACTION")
---@field DISTANCE_MAX? number # How far outside the mesh a point may be and still take the nearest value. (m; default 0)
---@field DISTANCE_ALARME? number # Warns of a point that is farther outside. (m)
---@field NB_POINTS? integer # The number of points, ends included.
---@field COOR_ORIG? number|number[] # The first point. (m)
---@field COOR_EXTR? number|number[] # The last point. (m)
---@field GROUP_NO_ORIG? string # The first node.
---@field GROUP_NO_EXTR? string # The last node.
---@field CENTRE? number|number[] # The centre. (m)
---@field ANGLE? number # The arc's angle, counter-clockwise about DNOR. (degree)
---@field DNOR? number|number[] # The arc's axis, z in 2D.
---@field GROUP_NO? string # The nodes, in their order.
---@field GROUP_MA? string # A chain of segments.
---@field MAILLAGE? luaster.mesh # The mesh that holds them, if not the field's.
---@field NOEUD_ORIG? string # The first node.
---@field NOEUD_EXTR? string # The last node.
---@field VECT_ORIE? number|number[] # The way to go round a closed chain.

---@class luaster.MACR_LIGN_COUPE
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT? luaster.result # The result to read.
---@field CHAM_GD? luaster.field # A field to read instead.
---@field NOM_CHAM? string # The field of the result, TEMP by default.
---@field MODELE? luaster.model # The model whose cells are searched; the field's by default.
---@field VIS_A_VIS? luaster.MACR_LIGN_COUPE.VIS_A_VIS|luaster.MACR_LIGN_COUPE.VIS_A_VIS[] # The only cells to read, for instance one side of an interface.
---@field LIGN_COUPE luaster.MACR_LIGN_COUPE.LIGN_COUPE|luaster.MACR_LIGN_COUPE.LIGN_COUPE[] # A line.
---@field UNITE_MAILLAGE? integer # No work file is written.
---@field TITRE? string|string[] # The table's title.

---Tabulates a field along a segment, an arc or a line of the mesh.
---@param keywords? luaster.MACR_LIGN_COUPE
---@return luaster.table
function MACR_LIGN_COUPE(keywords) end

---@class luaster.MODI_MAILLAGE.MODI_BASE
---@field VECT_X number|number[] # The new x axis.
---@field VECT_Y? number|number[] # The new y axis; not needed in the plane.

---@class luaster.MODI_MAILLAGE.ROTATION
---@field POIN_1 number|number[] # A point of the axis.
---@field POIN_2? number|number[] # A second point of the axis.
---@field DIR? number|number[] # The direction of the axis.
---@field ANGLE? number # The angle, by the right-hand rule. (degrees; default 0)

---@class luaster.MODI_MAILLAGE.SYMETRIE
---@field POINT number|number[] # A point of the mirror.
---@field AXE_1 number|number[] # A direction in the mirror.
---@field AXE_2? number|number[] # A second direction, in 3D.

---@class luaster.MODI_MAILLAGE.ORIE_PEAU
---@field GROUP_MA_PEAU string|string[] # The edges or faces to orient.
---@field GROUP_MA_INTERNE? string|string[] # The body that the normals leave, for a skin between two bodies.

---@class luaster.MODI_MAILLAGE.ORIE_NORM_COQUE
---@field GROUP_MA string|string[] # The cells to orient.
---@field VECT_NORM? number|number[] # The side to which the normal points at one node.
---@field NOEUD? string # That node, by name.
---@field GROUP_NO? string # A group of that one node.

---@class luaster.MODI_MAILLAGE.ORIE_LIGNE
---@field GROUP_MA string|string[] # The segments to orient.
---@field VECT_TANG? number|number[] # The way that the line runs at one node.
---@field NOEUD? string # That node, by name.
---@field GROUP_NO? string # A group of that one node.

---@class luaster.MODI_MAILLAGE.ABSC_CURV
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field NOEUD_ORIG? string # The node where the line starts.
---@field GROUP_NO_ORIG? string # A group of one node where the line starts.

---@class luaster.MODI_MAILLAGE.DEFORME
---@field DEPL luaster.field # A field NOEU_DEPL_R.
---@field OPTION? "TRAN" # A translation.

---@class luaster.MODI_MAILLAGE
---@field MAILLAGE luaster.mesh # The mesh to change.
---@field TRANSLATION? number|number[] # A vector to add to every node.
---@field MODI_BASE? luaster.MODI_MAILLAGE.MODI_BASE # Gives the nodes their coordinates in another basis.
---@field ROTATION? luaster.MODI_MAILLAGE.ROTATION|luaster.MODI_MAILLAGE.ROTATION[] # Turns the mesh about an axis, which by default is along z.
---@field SYMETRIE? luaster.MODI_MAILLAGE.SYMETRIE # Mirrors the mesh in a line or a plane. The skin's normals then point inwards.
---@field ECHELLE? number # A factor for every coordinate.
---@field ORIE_PEAU? luaster.MODI_MAILLAGE.ORIE_PEAU|luaster.MODI_MAILLAGE.ORIE_PEAU[] # Points the normals of edges or faces out of the body.
---@field ORIE_PEAU_2D? luaster.MODI_MAILLAGE.ORIE_PEAU|luaster.MODI_MAILLAGE.ORIE_PEAU[] # An older spelling of ORIE_PEAU.
---@field ORIE_PEAU_3D? luaster.MODI_MAILLAGE.ORIE_PEAU|luaster.MODI_MAILLAGE.ORIE_PEAU[] # An older spelling of ORIE_PEAU.
---@field ORIE_NORM_COQUE? luaster.MODI_MAILLAGE.ORIE_NORM_COQUE|luaster.MODI_MAILLAGE.ORIE_NORM_COQUE[] # Makes the normals of neighbouring cells agree.
---@field ORIE_LIGNE? luaster.MODI_MAILLAGE.ORIE_LIGNE|luaster.MODI_MAILLAGE.ORIE_LIGNE[] # Makes the segments of a line run the same way.
---@field ABSC_CURV? luaster.MODI_MAILLAGE.ABSC_CURV # Arc lengths are found where they are needed.
---@field DEFORME? luaster.MODI_MAILLAGE.DEFORME # Adds a displacement to each node that has one.

---Moves, scales or mirrors a mesh, or orients its skin.
---@param keywords? luaster.MODI_MAILLAGE
---@return luaster.mesh
function MODI_MAILLAGE(keywords) end

---@class luaster.MODI_MODELE
---@field MODELE luaster.model # The model.
---@field reuse? luaster.model # The same model.
---@field DISTRIBUTION? any # The partition among ranks is automatic.

---Returns its model as it is, since the partition among ranks is automatic.
---@param keywords? luaster.MODI_MODELE
---@return any
function MODI_MODELE(keywords) end

---@class luaster.MODI_REPERE.MODI_CHAM
---@field NOM_CHAM string # Its name.
---@field NOM_CMP? string|string[] # Its components along x, y and z; all by default.
---@field TYPE_CHAM? "VECT_2D"|"VECT_3D" # The components tell.

---@class luaster.MODI_REPERE.AFFE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field ORIGINE? number|number[] # A point of the cylinder's axis; the origin by default. (m)
---@field AXE_Z? number|number[] # Its direction; z by default.
---@field ANGL_NAUT? number|number[] # The rotations of UTILISATEUR about z, then y, then x. (degrees)
---@field VECT_X? number|number[] # Or its first axis.
---@field VECT_Y? number|number[] # Its second, which is made perpendicular to the first.

---@class luaster.MODI_REPERE
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT luaster.result # The result.
---@field reuse? luaster.result # RESULTAT again, to change it. Otherwise a copy of the chosen states is returned.
---@field MODI_CHAM luaster.MODI_REPERE.MODI_CHAM|luaster.MODI_REPERE.MODI_CHAM[] # A field to turn.
---@field REPERE "CYLINDRIQUE"|"UTILISATEUR" # The kind of axes.
---@field AFFE luaster.MODI_REPERE.AFFE|luaster.MODI_REPERE.AFFE[] # The axes of a part of the mesh, or of all of it. The last occurrence wins.
---@field CARA_ELEM? luaster.orientation # Serves only shells and beams.

---Gives the components of a flux, or of another vector, in cylindrical or turned axes.
---@param keywords? luaster.MODI_REPERE
---@return luaster.result
function MODI_REPERE(keywords) end

---@class luaster.NUME_DDL
---@field MATR_RIGI? luaster.elementary_matrices|luaster.elementary_matrices[] # Matrices, which stand for their model and their loads.
---@field MODELE? luaster.model # The model.
---@field CHARGE? luaster.load|luaster.load[] # The loads.
---@field METHODE? string # The solver is chosen in FACTORISER.
---@field RENUM? string # Each solver has its own ordering.

---Numbers the unknowns. The temperatures that the loads impose or relate are eliminated.
---@param keywords? luaster.NUME_DDL
---@return luaster.numbering
function NUME_DDL(keywords) end

---@class luaster.POST_ELEM.INTEGRALE
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field NOM_CMP? string|string[] # The components; all by default.
---@field NOM_CHAM? string # The field of the result, TEMP by default.
---@field TYPE_MAILLE? "1D"|"2D"|"3D" # The dimension of the cells; the highest there by default.
---@field DEJA_INTEGRE? "OUI"|"NON"|boolean # Whether one value per cell is an amount to sum, not a density. By default only energies are.

---@class luaster.POST_ELEM.NORME
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT? luaster.result # The result to read.
---@field CHAM_GD? luaster.field # A field to read instead.
---@field NOM_CHAM? string # The field of the result, TEMP by default.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field MODELE? luaster.model # The model, if not the field's.
---@field TYPE_MAILLE? "1D"|"2D"|"3D" # The dimension of the cells; the highest there by default.
---@field TYPE_NORM? "L2"|"FROBENIUS" # The two agree for scalars and vectors. (default "L2")
---@field COEF_MULT? number|number[] # A weight for each squared component.

---@class luaster.POST_ELEM.MINMAX
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT? luaster.result # The result to read.
---@field CHAM_GD? luaster.field # A field to read instead.
---@field NOM_CHAM? string # The field of the result, TEMP by default.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field NOM_CMP? string|string[] # The components; all by default.
---@field MODELE? luaster.model # The field knows its model.

---@class luaster.POST_ELEM.VOLUMOGRAMME
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field NOM_CHAM? string # The field of the result, TEMP by default.
---@field NOM_CMP? string # Its component, if it has several.
---@field TYPE_MAILLE? "1D"|"2D"|"3D" # The dimension of the cells; the highest there by default.
---@field NB_INTERV? integer # A number of equal intervals.
---@field BORNES? number|number[] # Their two ends; the extreme values by default. Other values do not count.
---@field SEUIL? number # Two intervals, below this value and from it upwards.
---@field NORME? "RELATIF"|"ABSOLU" # Percentages or volumes. (default "RELATIF")
---@field CARA_ELEM? luaster.orientation # Serves only shells and beams.

---@class luaster.POST_ELEM
---@field INTEGRALE? luaster.POST_ELEM.INTEGRALE|luaster.POST_ELEM.INTEGRALE[] # The measure VOL, and each component's integral INTE_ and mean MOYE_.
---@field NORME? luaster.POST_ELEM.NORME|luaster.POST_ELEM.NORME[] # VALE_NORM, the square root of the integral of the sum of the squared components.
---@field MINMAX? luaster.POST_ELEM.MINMAX|luaster.POST_ELEM.MINMAX[] # Each component's MAX_ and MIN_, with the node NO_, or the cell MA_ and the point PT_.
---@field ENER_POT? luaster.CREA_MAILLAGE.QUAD_LINE|luaster.CREA_MAILLAGE.QUAD_LINE[] # TOTALE, the sum of ETHE_ELEM, and POUR_CENT, its share of the whole model's.
---@field TITRE? string|string[] # The table's title.
---@field VOLUMOGRAMME? luaster.POST_ELEM.VOLUMOGRAMME|luaster.POST_ELEM.VOLUMOGRAMME[] # DISTRIBUTION, the volume whose values lie from BORNE_INF up to BORNE_SUP.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT? luaster.result # The result to read.
---@field CHAM_GD? luaster.field # A field to read instead.
---@field MODELE? luaster.model # The model, if not that of the result.
---@field CHAM_MATER? luaster.material_field # The materials, if not those of the result.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials, if not those of the result.
---@field CHARGE? luaster.load|luaster.load[] # No measure depends on the loads.
---@field NUME_COUCHE? integer # It concerns shells.
---@field NIVE_COUCHE? string # It concerns shells.
---@field MODE_FOURIER? 0 # Only the axisymmetric mode exists.

---Tabulates integrals, means, norms, extremes, energies or histograms over groups of cells.
---@param keywords? luaster.POST_ELEM
---@return luaster.table
function POST_ELEM(keywords) end

---@class luaster.POST_RELEVE_T.ACTION
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field RESULTAT? luaster.result # The result to read.
---@field CHAM_GD? luaster.field # A field to read instead.
---@field NOM_CHAM? string # The field of the result, TEMP by default.
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field NOM_CMP? string|string[] # The components; all by default.
---@field REPERE? "GLOBAL"|"LOCAL"|"POLAIRE"|"CYLINDRIQUE"|"UTILISATEUR" # The axes of a vector's components. (default "GLOBAL")
---@field VECT_Y? number|number[] # The second LOCAL axis, which is made perpendicular to the line.
---@field ORIGINE? number|number[] # A point of the polar axis; the origin, or an arc's centre. (m)
---@field AXE_Z? number|number[] # The polar axis; z, or an arc's.
---@field ANGL_NAUT? number|number[] # The frame's rotations about z, then y, then x. (degree)
---@field TRAC_NOR? "OUI"|"NON"|boolean # Gives a vector's component along the second LOCAL axis, the line's normal.
---@field TRAC_DIR? "OUI"|"NON"|boolean # Gives a vector's component along DIRECTION.
---@field DIRECTION? number|number[] # The direction of TRAC_DIR.
---@field RESULTANTE? string|string[] # Gives the sums of these components over the points.
---@field OPERATION "EXTRACTION"|"MOYENNE"|"EXTREMA"|"MOYENNE_ARITH"|("EXTRACTION"|"MOYENNE"|"EXTREMA"|"MOYENNE_ARITH")[] # Values at the nodes, their mean along the line, extremes, or the plain mean.
---@field INTITULE? string # A label for the rows.
---@field TOUT_CMP? "OUI" # Every component, which is the default.
---@field MOYE_NOEUD? "OUI"|"NON"|boolean # For a field in cells, averages the cells around a node. Otherwise each has its row. (default "OUI")
---@field FORMAT_C? string # Thermal fields are real.

---@class luaster.POST_RELEVE_T
---@field ACTION luaster.POST_RELEVE_T.ACTION|luaster.POST_RELEVE_T.ACTION[] # What to read, and where.
---@field TITRE? string|string[] # The table's title.

---Tabulates a field at nodes, or its mean or its extremes.
---@param keywords? luaster.POST_RELEVE_T
---@return luaster.table
function POST_RELEVE_T(keywords) end

---Marks the start of a later stage of a study.
---@param keywords? luaster.DEBUT
---@return any
function POURSUITE(keywords) end

---@class luaster.PRE_GMSH
---@field FICHIER? string # The file.
---@field UNITE? integer # The unit that is bound to the file; 19 by default.
---@field UNITE_MAILLAGE? integer # The unit that LIRE_MAILLAGE will read. (default 20)

---Lets LIRE_MAILLAGE find a Gmsh mesh on another unit, for old studies.
---@param keywords? luaster.PRE_GMSH
---@return any
function PRE_GMSH(keywords) end

---@class luaster.PRE_IDEAS
---@field FICHIER? string # The file.
---@field UNITE? integer # The unit that is bound to the file; 19 by default.
---@field UNITE_MAILLAGE? integer # The unit that LIRE_MAILLAGE will read. (default 20)
---@field CREA_GROUP_COUL? "OUI"|"NON"|boolean # Makes groups COUL_n from the colours. (default "NON")

---Lets LIRE_MAILLAGE find an IDEAS mesh on another unit, for old studies.
---@param keywords? luaster.PRE_IDEAS
---@return any
function PRE_IDEAS(keywords) end

---@class luaster.PROJ_CHAMP.VIS_A_VIS
---@field CAS_FIGURE? "3D"|"2D"|"2.5D"|"1.5D" # The cells to read in: solids, surfaces (2D, 2.5D) or segments. The highest dimension by default.
---@field TRANSF_GEOM_1? luaster.function|number|(luaster.function|number)[] # The coordinates that the first mesh takes for the search, as functions of X, Y and Z.
---@field TRANSF_GEOM_2? luaster.function|number|(luaster.function|number)[] # Those of the second mesh; the radius and the height carry an AXIS result to 3D.
---@field TOUT_1? "OUI"|"NON"|boolean # All the first mesh.
---@field GROUP_MA_1? string|string[] # Groups of its cells.
---@field MAILLE_1? string|string[] # Its cells, by name.
---@field GROUP_NO_1? string|string[] # The cells that have all their nodes in these groups.
---@field NOEUD_1? string|string[] # The cells that have all their nodes among these.
---@field TOUT_2? "OUI"|"NON"|boolean # All the second mesh.
---@field GROUP_MA_2? string|string[] # Groups of its cells.
---@field MAILLE_2? string|string[] # Its cells, by name.
---@field GROUP_NO_2? string|string[] # Groups of its nodes.
---@field NOEUD_2? string|string[] # Its nodes, by name.

---@class luaster.PROJ_CHAMP
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field CAS_FIGURE? "3D"|"2D"|"2.5D"|"1.5D" # The cells to read in: solids, surfaces (2D, 2.5D) or segments. The highest dimension by default.
---@field TRANSF_GEOM_1? luaster.function|number|(luaster.function|number)[] # The coordinates that the first mesh takes for the search, as functions of X, Y and Z.
---@field TRANSF_GEOM_2? luaster.function|number|(luaster.function|number)[] # Those of the second mesh; the radius and the height carry an AXIS result to 3D.
---@field RESULTAT? luaster.result # The result to carry.
---@field CHAM_GD? luaster.field # The field to carry.
---@field reuse? luaster.result # A result on the second mesh to add to.
---@field MODELE_1? luaster.model # The model to read in; that of the result or field by default.
---@field MAILLAGE_1? luaster.mesh # The mesh to read in, with all its cells.
---@field MODELE_2? luaster.model # The model that receives the values.
---@field MAILLAGE_2? luaster.mesh # The mesh that receives them at all its nodes.
---@field NOM_CHAM? string|string[] # The fields of the result to carry.
---@field TOUT_CHAM? "OUI" # All but energies and errors, which is the default.
---@field TYPE_CHAM? "NOEU" # Averages fields in cells at the nodes first.
---@field PROJECTION? "OUI"|"NON"|boolean # NON returns the projection itself, for MATR_PROJECTION. (default "OUI")
---@field MATR_PROJECTION? luaster.projection # A projection that an earlier call has prepared.
---@field METHODE? "AUTO"|"COLLOCATION" # Both interpolate with the shape functions. (default "AUTO")
---@field DISTANCE_MAX? number # Points farther outside the first mesh get no value. (m)
---@field PROL_ZERO? "OUI"|"NON"|boolean # Gives 0 to the points that get no value. (default "NON")
---@field DISTANCE_ALARME? number # Warns of points farther outside than this; by default a tenth of the nearest cell. (m)
---@field ALARME? "OUI"|"NON"|boolean # NON silences that warning. (default "OUI")
---@field VIS_A_VIS? luaster.PROJ_CHAMP.VIS_A_VIS|luaster.PROJ_CHAMP.VIS_A_VIS[] # Pairs a part of the first mesh with the part of the second that it serves. A later pair overrides.
---@field CHAM_NO_REFE? luaster.field # Nodal fields all share one numbering.
---@field CARA_ELEM? luaster.orientation # Serves only shells and beams.
---@field NUME_DDL? any # Nodal fields all share one numbering.
---@field NOM_PARA? string|string[] # The instants and order numbers are always carried.

---Carries a field or a result to another mesh.
---@param keywords? luaster.PROJ_CHAMP
---@return luaster.result|luaster.field|luaster.projection
function PROJ_CHAMP(keywords) end

---@class luaster.RECU_FONCTION
---@field INTERPOL? "LIN"|"LOG"|"NON"|("LIN"|"LOG"|"NON")[] # The scales of abscissae and ordinates in which the graph is straight; LIN by default.
---@field PROL_GAUCHE? "EXCLU"|"CONSTANT"|"LINEAIRE" # Before the first abscissa: an error (EXCLU, the default), the first value, or the first slope.
---@field PROL_DROITE? "EXCLU"|"CONSTANT"|"LINEAIRE" # After the last abscissa: an error (EXCLU, the default), the last value, or the last slope.
---@field NOM_PARA? string # The parameter, such as INST (time), X, Y, Z or TEMP.
---@field NOM_RESU? string # What the values are; it labels tables and curves.
---@field RESULTAT? luaster.result # A result. The function depends on INST.
---@field TABLE? luaster.table # A table.
---@field NAPPE? luaster.function|number # A nappe.
---@field NOM_CMP? string # The component, such as TEMP or FLUX. Needless if there is only one.
---@field GROUP_NO? string # A group of one node; with TYPE_TEST, of any number.
---@field NOEUD? string # A node, by name.
---@field GROUP_MA? string # A group of one cell; with TYPE_TEST, of any number.
---@field MAILLE? string # A cell, by name.
---@field POINT? integer # The integration point of the cell, or the place of its node.
---@field SOUS_POINT? 1 # Solid elements have one sub-point.
---@field COOR? number|number[] # The coordinates of any point, at which the field is interpolated. (m)
---@field TYPE_TEST? "SOMM"|"SOMM_ABS"|"MAX"|"MIN" # Tests the sum, the sum of magnitudes or an extreme of the values.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field TOUT_ORDRE? "OUI" # Every state, which is the default.
---@field NUME_ORDRE? integer|integer[] # The order numbers of the states.
---@field LIST_ORDRE? luaster.list # A list of order numbers.
---@field INST? number|number[] # The instants of the states. (s)
---@field LIST_INST? luaster.list|luaster.time_list # A list of instants.
---@field NOM_CHAM? string # The field. (default "TEMP")
---@field NOM_PARA_RESU? "INST"|"NUME_ORDRE" # A parameter of the states, in place of a field.
---@field TOUT_INST? "OUI" # Every state, which is the default.
---@field INTERP_NUME? "NON"|"LIN" # LIN interpolates between the stored instants.
---@field PARA_X? string # The column of the abscissae.
---@field PARA_Y? string # The column of the values.
---@field FILTRE? luaster.IMPR_TABLE.FILTRE|luaster.IMPR_TABLE.FILTRE[] # Keeps some of the rows. Filters apply in turn.
---@field VALE_PARA_FONC? number # The nappe's first parameter on the curve.

---Makes a function of the history at one place of a result, of two columns of a table, or of a nappe's curve.
---@param keywords? luaster.RECU_FONCTION
---@return luaster.function
function RECU_FONCTION(keywords) end

---@class luaster.RECU_TABLE
---@field CO luaster.result # The result.
---@field NOM_TABLE? "OBSERVATION" # The table that OBSERVATION filled.
---@field NOM_PARA? "INST"|"INST"[] # The instant of each stored state.
---@field TOUT_PARA? "OUI" # The same.

---Takes a table out of a result, such as its observations.
---@param keywords? luaster.RECU_TABLE
---@return luaster.table
function RECU_TABLE(keywords) end

---@class luaster.RESOUDRE
---@field MATR luaster.matrix # A factorised matrix.
---@field CHAM_NO luaster.field # The power that each node receives.
---@field CHAM_CINE? luaster.imposed_values # The values of kinematic loads.
---@field INST? number # The instant of the constraints, if not the vector's. (s)
---@field reuse? luaster.field # The answer is a new field.
---@field MATR_PREC? luaster.matrix # FACTORISER keeps the preconditioner with the matrix.
---@field ALGORITHME? string # The solver is set in FACTORISER.
---@field RESI_RELA? number # The solver is set in FACTORISER.
---@field NMAX_ITER? integer # The solver is set in FACTORISER.
---@field POSTTRAITEMENTS? string # The residual is always checked.

---Solves an assembled system for the temperature.
---@param keywords? luaster.RESOUDRE
---@return luaster.field
function RESOUDRE(keywords) end

---@class luaster.TEST_FONCTION.VALEUR
---@field VALE_REFE? number|number[] # The reference value, compared within PRECISION. Of several, the nearest counts.
---@field VALE_REFE_I? integer|integer[] # The reference value, if it is an integer.
---@field VALE_REFE_K? string|string[] # The reference value, if it is a text.
---@field PRECISION? number # The tolerance on VALE_REFE. (default 0.001)
---@field REFERENCE? "ANALYTIQUE"|"SOURCE_EXTERNE"|"AUTRE_ASTER"|"NON_DEFINI" # Where VALE_REFE comes from; it is only printed.
---@field VALE_CALC? number|number[] # The value of an earlier run, compared within TOLE_MACHINE. Of several, the nearest counts.
---@field VALE_CALC_I? integer|integer[] # The value of an earlier run, if it is an integer.
---@field VALE_CALC_K? string|string[] # The value of an earlier run, if it is a text.
---@field TOLE_MACHINE? number # The tolerance on VALE_CALC. (default 1e-06)
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether both tolerances are relative to the expected value, or absolute. (default "RELATIF")
---@field ORDRE_GRANDEUR? number # Multiplies the tolerance on a VALE_CALC of zero, which is skipped without it.
---@field VALE_ABS? "OUI"|"NON"|boolean # Compares magnitudes. (default "NON")
---@field LEGENDE? string # A label for the printed line.
---@field FONCTION luaster.function|number # The function.
---@field VALE_PARA number|number[] # The value of each parameter.
---@field NOM_PARA? string|string[] # The parameters that VALE_PARA gives; all in order by default.

---@class luaster.TEST_FONCTION.ATTRIBUT
---@field FONCTION luaster.function|number # The function.
---@field ATTR "NOM_PARA"|"NOM_RESU"|"INTERPOL"|"PROL_GAUCHE"|"PROL_DROITE"|"NOM_PARA_FONC"|"INTERPOL_FONC"|"PROL_GAUCHE_FONC"|"PROL_DROITE_FONC" # The keyword; with _FONC, that of a nappe's curve.
---@field ATTR_REFE string # Its expected value, such as "EXCLU" or "LIN LIN".
---@field PARA? number # The nappe's first parameter on that curve.
---@field PREC_PARA? number # How far the curve may be from PARA. (default 0.001)
---@field CRIT_PARA? "RELATIF"|"ABSOLU" # Whether PREC_PARA is relative. (default "RELATIF")
---@field REFERENCE? "ANALYTIQUE"|"SOURCE_EXTERNE"|"AUTRE_ASTER"|"NON_DEFINI" # Where VALE_REFE comes from; it is only printed.

---@class luaster.TEST_FONCTION
---@field VALEUR? luaster.TEST_FONCTION.VALEUR|luaster.TEST_FONCTION.VALEUR[] # A comparison.
---@field ATTRIBUT? luaster.TEST_FONCTION.ATTRIBUT|luaster.TEST_FONCTION.ATTRIBUT[] # A comparison of how a table of values or a nappe is defined.

---Compares values of functions with what is expected.
---@param keywords? luaster.TEST_FONCTION
---@return any
function TEST_FONCTION(keywords) end

---@class luaster.TEST_RESU.RESU
---@field NOM_CMP? string # The component, such as TEMP or FLUX. Needless if there is only one.
---@field GROUP_NO? string # A group of one node; with TYPE_TEST, of any number.
---@field NOEUD? string # A node, by name.
---@field GROUP_MA? string # A group of one cell; with TYPE_TEST, of any number.
---@field MAILLE? string # A cell, by name.
---@field POINT? integer # The integration point of the cell, or the place of its node.
---@field SOUS_POINT? 1 # Solid elements have one sub-point.
---@field COOR? number|number[] # The coordinates of any point, at which the field is interpolated. (m)
---@field TYPE_TEST? "SOMM"|"SOMM_ABS"|"MAX"|"MIN" # Tests the sum, the sum of magnitudes or an extreme of the values.
---@field VALE_REFE? number|number[] # The reference value, compared within PRECISION. Of several, the nearest counts.
---@field VALE_REFE_I? integer|integer[] # The reference value, if it is an integer.
---@field VALE_REFE_K? string|string[] # The reference value, if it is a text.
---@field PRECISION? number # The tolerance on VALE_REFE. (default 0.001)
---@field REFERENCE? "ANALYTIQUE"|"SOURCE_EXTERNE"|"AUTRE_ASTER"|"NON_DEFINI" # Where VALE_REFE comes from; it is only printed.
---@field VALE_CALC? number|number[] # The value of an earlier run, compared within TOLE_MACHINE. Of several, the nearest counts.
---@field VALE_CALC_I? integer|integer[] # The value of an earlier run, if it is an integer.
---@field VALE_CALC_K? string|string[] # The value of an earlier run, if it is a text.
---@field TOLE_MACHINE? number|number[] # The tolerance on VALE_CALC, then that on INST; one value serves for both. (default 1e-06)
---@field CRITERE? "RELATIF"|"ABSOLU"|("RELATIF"|"ABSOLU")[] # Whether the tolerances on values, then that on INST, are relative; one value serves for both. (default "RELATIF")
---@field ORDRE_GRANDEUR? number # Multiplies the tolerance on a VALE_CALC of zero, which is skipped without it.
---@field VALE_ABS? "OUI"|"NON"|boolean # Compares magnitudes. (default "NON")
---@field LEGENDE? string # A label for the printed line.
---@field RESULTAT luaster.result # The result.
---@field NUME_ORDRE? integer # The order number of the state. The last state by default.
---@field INST? number # The instant of the state. (s)
---@field NOM_CHAM? string # The field, TEMP by default.
---@field PARA? "INST"|"NUME_ORDRE"|"PARM_THETA" # A parameter of the state, in place of a field.

---@class luaster.TEST_RESU.CHAM_NO
---@field NOM_CMP? string # The component, such as TEMP or FLUX. Needless if there is only one.
---@field GROUP_NO? string # A group of one node; with TYPE_TEST, of any number.
---@field NOEUD? string # A node, by name.
---@field GROUP_MA? string # A group of one cell; with TYPE_TEST, of any number.
---@field MAILLE? string # A cell, by name.
---@field POINT? integer # The integration point of the cell, or the place of its node.
---@field SOUS_POINT? 1 # Solid elements have one sub-point.
---@field COOR? number|number[] # The coordinates of any point, at which the field is interpolated. (m)
---@field TYPE_TEST? "SOMM"|"SOMM_ABS"|"MAX"|"MIN" # Tests the sum, the sum of magnitudes or an extreme of the values.
---@field VALE_REFE? number|number[] # The reference value, compared within PRECISION. Of several, the nearest counts.
---@field VALE_REFE_I? integer|integer[] # The reference value, if it is an integer.
---@field VALE_REFE_K? string|string[] # The reference value, if it is a text.
---@field PRECISION? number # The tolerance on VALE_REFE. (default 0.001)
---@field REFERENCE? "ANALYTIQUE"|"SOURCE_EXTERNE"|"AUTRE_ASTER"|"NON_DEFINI" # Where VALE_REFE comes from; it is only printed.
---@field VALE_CALC? number|number[] # The value of an earlier run, compared within TOLE_MACHINE. Of several, the nearest counts.
---@field VALE_CALC_I? integer|integer[] # The value of an earlier run, if it is an integer.
---@field VALE_CALC_K? string|string[] # The value of an earlier run, if it is a text.
---@field TOLE_MACHINE? number # The tolerance on VALE_CALC. (default 1e-06)
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether both tolerances are relative to the expected value, or absolute. (default "RELATIF")
---@field ORDRE_GRANDEUR? number # Multiplies the tolerance on a VALE_CALC of zero, which is skipped without it.
---@field VALE_ABS? "OUI"|"NON"|boolean # Compares magnitudes. (default "NON")
---@field LEGENDE? string # A label for the printed line.
---@field CHAM_GD luaster.field # The field.

---@class luaster.TEST_RESU.MAILLAGE
---@field VALE_REFE? number|number[] # The reference value, compared within PRECISION. Of several, the nearest counts.
---@field VALE_REFE_I? integer|integer[] # The reference value, if it is an integer.
---@field VALE_REFE_K? string|string[] # The reference value, if it is a text.
---@field PRECISION? number # The tolerance on VALE_REFE. (default 0.001)
---@field REFERENCE? "ANALYTIQUE"|"SOURCE_EXTERNE"|"AUTRE_ASTER"|"NON_DEFINI" # Where VALE_REFE comes from; it is only printed.
---@field VALE_CALC? number|number[] # The value of an earlier run, compared within TOLE_MACHINE. Of several, the nearest counts.
---@field VALE_CALC_I? integer|integer[] # The value of an earlier run, if it is an integer.
---@field VALE_CALC_K? string|string[] # The value of an earlier run, if it is a text.
---@field TOLE_MACHINE? number # The tolerance on VALE_CALC. (default 1e-06)
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether both tolerances are relative to the expected value, or absolute. (default "RELATIF")
---@field ORDRE_GRANDEUR? number # Multiplies the tolerance on a VALE_CALC of zero, which is skipped without it.
---@field VALE_ABS? "OUI"|"NON"|boolean # Compares magnitudes. (default "NON")
---@field LEGENDE? string # A label for the printed line.
---@field MAILLAGE luaster.mesh # The mesh.
---@field CARA "NB_NOEUD"|"NB_MAILLE"|"NB_GROUP_MA"|"NB_GROUP_NO"|"NB_MA_GROUP_MA"|"NB_NO_GROUP_NO" # What is counted: nodes, cells, groups, or the members of one group.
---@field NOM_GROUP_MA? string # The group of NB_MA_GROUP_MA.
---@field NOM_GROUP_NO? string # The group of NB_NO_GROUP_NO.

---@class luaster.TEST_RESU
---@field RESU? luaster.TEST_RESU.RESU|luaster.TEST_RESU.RESU[] # A value of a result.
---@field CHAM_NO? luaster.TEST_RESU.CHAM_NO|luaster.TEST_RESU.CHAM_NO[] # A value of a field at nodes.
---@field CHAM_ELEM? luaster.TEST_RESU.CHAM_NO|luaster.TEST_RESU.CHAM_NO[] # A value of a field in cells.
---@field CARTE? luaster.TEST_RESU.CHAM_NO|luaster.TEST_RESU.CHAM_NO[] # A value of a field that is constant in each cell.
---@field MAILLAGE? luaster.TEST_RESU.MAILLAGE|luaster.TEST_RESU.MAILLAGE[] # A count of a mesh.

---Compares values of a result, a field or a mesh with expected ones.
---@param keywords? luaster.TEST_RESU
---@return any
function TEST_RESU(keywords) end

---@class luaster.TEST_TABLE
---@field VALE_REFE? number|number[] # The reference value, compared within PRECISION. Of several, the nearest counts.
---@field VALE_REFE_I? integer|integer[] # The reference value, if it is an integer.
---@field VALE_REFE_K? string|string[] # The reference value, if it is a text.
---@field PRECISION? number # The tolerance on VALE_REFE. (default 0.001)
---@field REFERENCE? "ANALYTIQUE"|"SOURCE_EXTERNE"|"AUTRE_ASTER"|"NON_DEFINI" # Where VALE_REFE comes from; it is only printed.
---@field VALE_CALC? number|number[] # The value of an earlier run, compared within TOLE_MACHINE. Of several, the nearest counts.
---@field VALE_CALC_I? integer|integer[] # The value of an earlier run, if it is an integer.
---@field VALE_CALC_K? string|string[] # The value of an earlier run, if it is a text.
---@field TOLE_MACHINE? number # The tolerance on VALE_CALC. (default 1e-06)
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether both tolerances are relative to the expected value, or absolute. (default "RELATIF")
---@field ORDRE_GRANDEUR? number # Multiplies the tolerance on a VALE_CALC of zero, which is skipped without it.
---@field VALE_ABS? "OUI"|"NON"|boolean # Compares magnitudes. (default "NON")
---@field LEGENDE? string # A label for the printed line.
---@field TABLE luaster.table # The table.
---@field NOM_PARA string # The column.
---@field FILTRE? luaster.IMPR_TABLE.FILTRE|luaster.IMPR_TABLE.FILTRE[] # Keeps some of the rows. Filters apply in turn.
---@field TYPE_TEST? "SOMM"|"SOMM_ABS"|"MAX"|"MIN" # Reduces the column to one value. Without it the filters must leave one row.

---Compares a cell of a table, or a sum or extreme of a column, with what is expected.
---@param keywords? luaster.TEST_TABLE
---@return any
function TEST_TABLE(keywords) end

---@class luaster.THER_LINEAIRE.EXCIT
---@field CHARGE luaster.load # A load.
---@field FONC_MULT? luaster.function|number # A function of INST that scales the load's temperatures, fluxes and sources.
---@field TYPE_CHARGE? "FIXE_CSTE" # The load does not follow the body.

---@class luaster.THER_LINEAIRE.ETAT_INIT
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field NUME_ORDRE? integer # The order number of the state. The last state by default.
---@field INST? number # The instant of the state. (s)
---@field STATIONNAIRE? "OUI"|"NON"|boolean # The steady state.
---@field VALE? number # A uniform temperature. (degC)
---@field CHAM_NO? luaster.field # A nodal field of temperature.
---@field EVOL_THER? luaster.result # A state of a result, whose instant is then the start.
---@field INST_ETAT_INIT? number # The instant that the initial state stands for. (s)

---@class luaster.THER_LINEAIRE.INCREMENT
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field LIST_INST? luaster.list|luaster.time_list # The list of instants.
---@field NUME_INST_INIT? integer # The place in the list to start at, from 0.
---@field INST_INIT? number # The instant to start at. (s)
---@field NUME_INST_FIN? integer # The place in the list to end at.
---@field INST_FIN? number # The instant to end at. (s)

---@class luaster.THER_LINEAIRE.SCHEMA_TEMPS
---@field SCHEMA? "THETA" # The theta scheme. (default "THETA")
---@field THETA? number # The same as PARM_THETA. (default 0.57)

---@class luaster.THER_LINEAIRE.ARCHIVAGE
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field INST? number|number[] # These instants. (s)
---@field LIST_INST? luaster.list|luaster.time_list # The instants of a list.
---@field PAS_ARCH? integer # One step in this many.
---@field CHAM_EXCLU? string|string[] # Only TEMP is stored.

---@class luaster.THER_LINEAIRE.OBSERVATION
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field GROUP_NO? string|string[] # Groups of nodes.
---@field NOEUD? string|string[] # Nodes, by name.
---@field SANS_GROUP_NO? string|string[] # Groups of nodes to leave out.
---@field SANS_NOEUD? string|string[] # Nodes to leave out, by name.
---@field CRITERE? "RELATIF"|"ABSOLU" # Whether PRECISION is relative to the instant, or in seconds. (default "RELATIF")
---@field PRECISION? number # How far a stored instant may be from the one asked for. (default 1e-06)
---@field INST? number|number[] # These instants. (s)
---@field LIST_INST? luaster.list|luaster.time_list # The instants of a list.
---@field TITRE? string # The name of the observation.
---@field NOM_CHAM? "TEMP" # The field. (default "TEMP")
---@field NOM_CMP? "TEMP" # Its component. (default "TEMP")
---@field EVAL_CHAM? "VALE"|"MIN"|"MAX"|"MOY"|"MINI_ABS"|"MAXI_ABS" # Each node's value, or one for them all. (default "VALE")
---@field EVAL_CMP? "VALE"|"FORMULE" # The temperature or a formula of it. (default "VALE")
---@field PAS_OBSE? integer # One step in this many.
---@field EVAL_ELGA? string # TEMP is at nodes.
---@field OBSE_ETAT_INIT? "OUI"|"NON"|boolean # Whether the initial state is observed. (default "OUI")
---@field FORMULE? luaster.function|number # A function of TEMP.

---@class luaster.THER_LINEAIRE
---@field MODELE luaster.model # The model.
---@field CHAM_MATER luaster.material_field # The materials.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials.
---@field EXCIT? luaster.THER_LINEAIRE.EXCIT|luaster.THER_LINEAIRE.EXCIT[] # The loads, which add.
---@field TYPE_CALCUL? "TRAN"|"STAT" # STAT solves a steady state at each instant, numbered from 1. (default "TRAN")
---@field ETAT_INIT? luaster.THER_LINEAIRE.ETAT_INIT # The initial state; by default, the steady state at the first instant.
---@field INCREMENT? luaster.THER_LINEAIRE.INCREMENT # The instants. Without it, there is one steady solve at instant 0.
---@field PARM_THETA? number # The weight of a step's end; 1 is backward Euler, and 0.5 is Crank-Nicolson, of order 2. (default 0.57)
---@field SCHEMA_TEMPS? luaster.THER_LINEAIRE.SCHEMA_TEMPS # The time scheme, as versions 16 and later spell it.
---@field ARCHIVAGE? luaster.THER_LINEAIRE.ARCHIVAGE # The states to store; all by default. The first and the last always are.
---@field OBSERVATION? luaster.THER_LINEAIRE.OBSERVATION|luaster.THER_LINEAIRE.OBSERVATION[] # Temperatures to note along the way, in a table that RECU_TABLE gives.
---@field SOLVEUR? luaster.CALC_ERREUR.SOLVEUR # The linear solver. Without it, the fastest for the study is chosen.
---@field RESULTAT? luaster.result # A result to continue; its states from the first new instant on are replaced.
---@field reuse? luaster.result # The same as RESULTAT.

---Solves a linear heat problem, steady or transient.
---@param keywords? luaster.THER_LINEAIRE
---@return luaster.result
function THER_LINEAIRE(keywords) end

---@class luaster.THER_NON_LINE.CONVERGENCE
---@field RESI_GLOB_RELA? number # The residual, beside the step's first; 1e-6 unless RESI_GLOB_MAXI is given.
---@field RESI_GLOB_MAXI? number # The largest residual at a node. (W)
---@field ITER_GLOB_MAXI? integer # The iterations allowed before a step is cut. (default 100)

---@class luaster.THER_NON_LINE.NEWTON
---@field REAC_ITER? integer # Renews it at least this often; with 0 only when convergence slows. (default 0)
---@field ITER_LINE_MAXI? integer # The same as in RECH_LINEAIRE.
---@field RESI_LINE_RELA? number # The line search has its own criterion.
---@field REAC_INCR? integer # The tangent is kept from step to step for as long as it serves.
---@field PREDICTION? string # The first iteration is the prediction.
---@field MATRICE? "TANGENTE" # The tangent matrix.

---@class luaster.THER_NON_LINE.RECH_LINEAIRE
---@field ITER_LINE_MAXI? integer # The trials allowed, if more than 20.
---@field METHODE? string # The search is a guarded secant.
---@field RESI_LINE_RELA? number # It has its own criterion.
---@field RHO_MIN? number # Step lengths are in (0, 1].
---@field RHO_MAX? number # Step lengths are in (0, 1].
---@field RHO_EXCL? number # Step lengths are in (0, 1].

---@class luaster.THER_NON_LINE.AFFICHAGE
---@field INFO_RESIDU? "OUI"|"NON"|boolean # Residuals are always among what is printed.
---@field INFO_TEMPS? "OUI"|"NON"|boolean # Prints the time spent too.
---@field PAS? integer # Prints one step in this many.
---@field UNITE? integer # The unit of a CSV file of all the iterations.
---@field FICHIER? string # That file.

---@class luaster.THER_NON_LINE.COMPORTEMENT
---@field TOUT? "OUI"|"NON"|boolean # The whole mesh.
---@field GROUP_MA? string|string[] # Groups of cells.
---@field MAILLE? string|string[] # Cells, by name.
---@field SANS_GROUP_MA? string|string[] # Groups of cells to leave out.
---@field SANS_MAILLE? string|string[] # Cells to leave out, by name.
---@field RELATION? "THER_NL" # Heat conduction. (default "THER_NL")

---@class luaster.THER_NON_LINE
---@field MODELE luaster.model # The model.
---@field CHAM_MATER luaster.material_field # The materials.
---@field CARA_ELEM? luaster.orientation # The axes of orthotropic materials.
---@field EXCIT? luaster.THER_LINEAIRE.EXCIT|luaster.THER_LINEAIRE.EXCIT[] # The loads, which add.
---@field TYPE_CALCUL? "TRAN"|"STAT" # STAT solves a steady state at each instant, numbered from 1. (default "TRAN")
---@field ETAT_INIT? luaster.THER_LINEAIRE.ETAT_INIT # The initial state; by default, the steady state at the first instant.
---@field INCREMENT? luaster.THER_LINEAIRE.INCREMENT # The instants. Without it, there is one steady solve at instant 0.
---@field PARM_THETA? number # The weight of a step's end; 1 is backward Euler, and 0.5 is Crank-Nicolson, of order 2. (default 0.57)
---@field SCHEMA_TEMPS? luaster.THER_LINEAIRE.SCHEMA_TEMPS # The time scheme, as versions 16 and later spell it.
---@field ARCHIVAGE? luaster.THER_LINEAIRE.ARCHIVAGE # The states to store; all by default. The first and the last always are.
---@field OBSERVATION? luaster.THER_LINEAIRE.OBSERVATION|luaster.THER_LINEAIRE.OBSERVATION[] # Temperatures to note along the way, in a table that RECU_TABLE gives.
---@field SOLVEUR? luaster.CALC_ERREUR.SOLVEUR # The linear solver. Without it, the fastest for the study is chosen.
---@field RESULTAT? luaster.result # A result to continue; its states from the first new instant on are replaced.
---@field reuse? luaster.result # The same as RESULTAT.
---@field CONVERGENCE? luaster.THER_NON_LINE.CONVERGENCE # When a step has converged.
---@field NEWTON? luaster.THER_NON_LINE.NEWTON # The tangent matrix.
---@field RECH_LINEAIRE? luaster.THER_NON_LINE.RECH_LINEAIRE # The line search, which is always on.
---@field AFFICHAGE? luaster.THER_NON_LINE.AFFICHAGE # Prints the residuals of each iteration.
---@field METHODE? "NEWTON"|"NEWTON_KRYLOV" # Both are Newton's method, with inexact solves where the solver iterates. (default "NEWTON")
---@field COMPORTEMENT? luaster.THER_NON_LINE.COMPORTEMENT|luaster.THER_NON_LINE.COMPORTEMENT[] # The behaviour.

---Solves a heat problem with radiation, or with properties or loads that depend on the temperature.
---@param keywords? luaster.THER_NON_LINE
---@return luaster.result
function THER_NON_LINE(keywords) end

---@class luaster.elementary_matrices

---@class luaster.elementary_vectors

---Values on the nodes or in the cells of a mesh.
---@class luaster.field
---@field at fun(self, point: any, component?: any): ... # The value at any point.
---@field extremes fun(self, component?: any, group?: any): ... # The least and the greatest value, each with its place.
---@field values fun(self, component?: any, group?: any): ... # The values, as a Lua array.
---@field positions fun(self, component?: any, group?: any): ... # Where those values lie.

---A table or a formula. Call it with its parameters in order, F(2), or by name, F{INST = 2}.
---@class luaster.function
---@field sample fun(self, values: any): ... # Its values at many points; give an array for each parameter.
---@overload fun(...): number

---@class luaster.imposed_values

---@class luaster.list

---@class luaster.load

---@class luaster.material

---@class luaster.material_field

---@class luaster.matrix

---Nodes, cells and their groups. Nodes and cells are numbered from 1, or given by name.
---@class luaster.mesh
---@field node_count fun(self): ... # The number of nodes.
---@field cell_count fun(self): ... # The number of cells.
---@field bounds fun(self): ... # The lowest and the highest corner.
---@field position fun(self, node: any): ... # Its x, y and z.
---@field cell fun(self, cell: any): ... # Its type and its nodes.
---@field group_names fun(self, entity: any): ... # The groups of "cells" or of "nodes".
---@field group fun(self, entity: any, name: any): ... # The members of a group.
---@field move fun(self, map: any): ... # Moves each node to what map(x, y, z) returns.

---@class luaster.model

---@class luaster.numbering

---@class luaster.orientation

---@class luaster.projection

---The states that a solve computed, each with its instant and its fields.
---@class luaster.result
---@field at fun(self, point: any, time?: any, field?: any, component?: any): ... # The value at any point and instant; by default TEMP, at the last instant.
---@field history fun(self, point: any, field?: any, component?: any): ... # The value at a point, as a function of time.
---@field extremes fun(self, time?: any, field?: any, component?: any): ... # The least and the greatest value, each with its place and instant.
---@field values fun(self, time?: any, field?: any, component?: any): ... # The values at a stored instant, as a Lua array.
---@field field fun(self, field?: any, time?: any): ... # A field at a stored instant.
---@field times fun(self): ... # The stored instants.
---@field field_names fun(self): ... # The names of the stored fields.

---Rows with named columns. #TABLE counts the rows, TABLE[2] is a row and TABLE.INST a column.
---@class luaster.table
---@field column fun(self, name: any): ... # A column, as a Lua array.
---@field add_row fun(self, row: any): ... # Adds a row, given as {NAME = value, ...}.

---@class luaster.time_list
