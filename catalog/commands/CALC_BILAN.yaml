doc: Tabulates the heat balance of each solved state.
about: |
  There is one row per state and per occurrence of a load: TYPE is its keyword, LIEU its groups, and
  PUISSANCE the power that it brings into the body, in W; in AXIS for the whole revolution, in PLAN
  per unit depth. Imposed temperatures and relations give their reactions. For ECHANGE_PAROI it is
  the power that crosses from wall 1 to wall 2, which is not a gain.

  Two rows close each state: STOCKAGE, the rate of stored energy, and ECART, what comes in less
  that. In a transient, powers are those of the step that ends at INST, weighted by theta.
search: heat balance energy conservation power reaction flow rate total flux watts
extension: true
returns: table
example: |
  IMPR_TABLE{TABLE = CALC_BILAN{RESULTAT = RESU, NUME_ORDRE = 1}}
include: states/many
keywords:
  RESULTAT: {type: result, required: true, doc: A result of THER_LINEAIRE or THER_NON_LINE.}
