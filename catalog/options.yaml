# The options: every integral that luaster computes. src/option/option.c pairs them with kernels.
#
# term: what it is computed on, as src/model/term.h names it
# elements: body, skin, or a pair of skin cells
# points: its families in elements.yaml
#
# A vector is the power that each node receives, in W; the matrix beside it is minus its derivative
# by the temperatures. The time scheme applies theta and the step. In AXIS, integrals carry r.
# The _R form of an option is for numbers, and the _F form for functions.

RIGI_THER:
  {term: SOLID, gives: matrix, elements: body, points: [RIGI], search: stiffness conductance,
   doc: The conduction matrix., integral: "K_ij = ∫ ∇N_i · λ ∇N_j"}
MASS_THER:
  {term: SOLID, gives: matrix, elements: body, points: [MASS], search: mass capacity lumped,
   doc: The capacity matrix; diagonal in the _DIAG modellings., integral: "M_ij = ∫ ρCp N_i N_j"}
CHAR_THER_EVOL:
  {term: SOLID, gives: vector, elements: body, points: [MASS, EVOL], aliases: [CHAR_THER_EVOLNI],
   doc: What a solid brings to a step from the temperature at its start.,
   integral: "F_i = ∫ β(T) N_i / Δt − (1 − θ) ∫ ∇N_i · λ ∇T, with β = ρCp T if linear"}
RAPH_THER:
  {term: SOLID, gives: vector, elements: body, points: [RIGI],
   doc: The power that conduction brings to each node., integral: "F_i = −∫ ∇N_i · λ(T) ∇T"}
RIGI_THER_TANG:
  {term: SOLID, gives: matrix, elements: body, points: [RIGI],
   doc: The tangent of conduction; not symmetric., integral: "K_ij = ∫ ∇N_i · (λ ∇N_j + dλ/dT ∇T N_j)"}
MASS_THER_RESI:
  {term: SOLID, gives: vector, elements: body, points: [MASS],
   doc: "The heat that each node holds, in J.", integral: "E_i = ∫ β(T) N_i"}
MASS_THER_TANG:
  {term: SOLID, gives: matrix, elements: body, points: [MASS],
   doc: The derivative of that heat., integral: "M_ij = ∫ dβ/dT N_i N_j"}
CHAR_THER_SOUR_R:
  {term: SOURCE, gives: vector, elements: body, points: [RIGI],
   doc: "A source in the body, from numbers.",
   integral: "F_i = ∫ s N_i"}
CHAR_THER_SOUR_F:
  {term: SOURCE, gives: vector, elements: body, points: [RIGI],
   doc: "A source in the body, from functions.",
   integral: "F_i = ∫ s N_i"}
CHAR_THER_FLUN_R:
  {term: FLUX, gives: vector, elements: skin, points: [RIGI],
   doc: "A normal flux, from numbers.",
   integral: "F_i = ∫ f N_i"}
CHAR_THER_FLUN_F:
  {term: FLUX, gives: vector, elements: skin, points: [RIGI],
   doc: "A normal flux, from functions.",
   integral: "F_i = ∫ f N_i"}
CHAR_THER_FLUX_F:
  {term: FLUX_VECTOR, gives: vector, elements: skin, points: [RIGI],
   doc: "A flux vector.",
   integral: "F_i = ∫ (q · n) N_i"}
CHAR_THER_GRAI_R:
  {term: GRADIENT, gives: vector, elements: body, points: [RIGI],
   doc: "A prior gradient, from numbers.",
   integral: "F_i = ∫ ∇N_i · λ g"}
CHAR_THER_GRAI_F:
  {term: GRADIENT, gives: vector, elements: body, points: [RIGI],
   doc: "A prior gradient, from functions.",
   integral: "F_i = ∫ ∇N_i · λ g"}
CHAR_THER_R:
  {term: EXCHANGE, gives: vector, elements: skin, points: [RIGI], aliases: [CHAR_THER_TEXT_R],
   doc: "The power of convection, from numbers.",
   integral: "F_i = ∫ h (T_ext − T) N_i"}
CHAR_THER_F:
  {term: EXCHANGE, gives: vector, elements: skin, points: [RIGI], aliases: [CHAR_THER_TEXT_F],
   doc: "The power of convection, from functions.",
   integral: "F_i = ∫ h (T_ext − T) N_i"}
RIGI_THER_COEF_R:
  {term: EXCHANGE, gives: matrix, elements: skin, points: [RIGI], aliases: [RIGI_THER_COEH_R],
   doc: "The convection matrix, from numbers.",
   integral: "K_ij = ∫ h N_i N_j"}
RIGI_THER_COEF_F:
  {term: EXCHANGE, gives: matrix, elements: skin, points: [RIGI], aliases: [RIGI_THER_COEH_F],
   doc: "The convection matrix, from functions.",
   integral: "K_ij = ∫ h N_i N_j"}
MTAN_THER_COEF_F:
  {term: EXCHANGE, gives: matrix, elements: skin, points: [RIGI],
   doc: "The tangent of convection when h depends on T.",
   integral: "K_ij = ∫ (h + dh/dT (T − T_ext)) N_i N_j"}
CHAR_THER_PARO_R:
  {term: WALL, gives: vector, elements: pair, points: [PARO],
   doc: "The power of a wall exchange, from numbers.",
   integral: "F_i = −∫ h (T₁ − T₂) J_i, with J = N on wall 1 and −N on wall 2"}
CHAR_THER_PARO_F:
  {term: WALL, gives: vector, elements: pair, points: [PARO],
   doc: "The power of a wall exchange, from functions.",
   integral: "F_i = −∫ h (T₁ − T₂) J_i, with J = N on wall 1 and −N on wall 2"}
RIGI_THER_PARO_R:
  {term: WALL, gives: matrix, elements: pair, points: [PARO],
   doc: "The wall exchange matrix, from numbers.",
   integral: "K_ij = ∫ h J_i J_j, with J = N on wall 1 and −N on wall 2"}
RIGI_THER_PARO_F:
  {term: WALL, gives: matrix, elements: pair, points: [PARO],
   doc: "The wall exchange matrix, from functions.",
   integral: "K_ij = ∫ h J_i J_j, with J = N on wall 1 and −N on wall 2"}
CHAR_THER_RAYO_R:
  {term: RADIATION, gives: vector, elements: skin, points: [RIGI],
   doc: "The power of radiation, from numbers.",
   integral: "F_i = ∫ σ ε (T_ext⁴ − T⁴) N_i, in kelvins"}
CHAR_THER_RAYO_F:
  {term: RADIATION, gives: vector, elements: skin, points: [RIGI],
   doc: "The power of radiation, from functions.",
   integral: "F_i = ∫ σ ε (T_ext⁴ − T⁴) N_i, in kelvins"}
MTAN_THER_RAYO_R:
  {term: RADIATION, gives: matrix, elements: skin, points: [RIGI],
   doc: "The tangent of radiation, from numbers.",
   integral: "K_ij = ∫ σ (4 ε T³ + dε/dT (T⁴ − T_ext⁴)) N_i N_j"}
MTAN_THER_RAYO_F:
  {term: RADIATION, gives: matrix, elements: skin, points: [RIGI],
   doc: "The tangent of radiation, from functions.",
   integral: "K_ij = ∫ σ (4 ε T³ + dε/dT (T⁴ − T_ext⁴)) N_i N_j"}
CHAR_THER_FLUNL:
  {term: NONLINEAR_FLUX, gives: vector, elements: skin, points: [RIGI],
   doc: "A flux that depends on T.",
   integral: "F_i = ∫ f(T) N_i"}
MTAN_THER_FLUXNL:
  {term: NONLINEAR_FLUX, gives: matrix, elements: skin, points: [RIGI],
   doc: "The tangent of that flux.",
   integral: "K_ij = −∫ df/dT N_i N_j"}
CHAR_THER_SOURNL:
  {term: NONLINEAR_SOURCE, gives: vector, elements: body, points: [RIGI],
   doc: "A source that depends on T.",
   integral: "F_i = ∫ s(T) N_i"}
MTAN_THER_SOURNL:
  {term: NONLINEAR_SOURCE, gives: matrix, elements: body, points: [RIGI],
   doc: "The tangent of that source.",
   integral: "K_ij = −∫ ds/dT N_i N_j"}
FLUX_ELGA:
  {term: SOLID, gives: field, elements: body, points: [ELGA],
   doc: "The heat flux at the integration points.",
   integral: "q = −λ ∇T"}
GRAT_ELGA:
  {term: SOLID, gives: field, elements: body, points: [ELGA],
   doc: "The gradient at the integration points.",
   integral: "∇T"}
SOUR_ELGA:
  {term: SOLID, gives: field, elements: body, points: [ELGA],
   doc: "The Joule heating when T stands for an electric potential.",
   integral: "s = q̄ · q̄ / λ, with q̄ the mean of the cell's fluxes"}
ETHE_ELEM:
  {term: SOLID, gives: field, elements: body, points: [ELGA],
   doc: "The thermal energy of each cell.",
   integral: "−½ ∫ ∇T · λ ∇T, without r in AXIS"}
