doc: Adds heat fluxes, gradients and other derived fields to a result.
search: heat flux gradient energy joule derive
returns: result
about: |
  The flux is -lambda grad T, in global axes. _ELGA fields are at the integration points; _ELNO fields
  are fitted to those in each cell; _NOEU fields are the plain mean of the cells around each node.
  ETHE_ELEM is -1/2 of the integral of grad T . lambda grad T over each cell. SOUR_ELGA is the Joule
  source |q|^2 / lambda, for a problem in which the temperature stands for an electric potential.
  These fields are computed when they are read, and take no room in the result.
example: |
  RESU = CALC_CHAMP{reuse = RESU, RESULTAT = RESU, THERMIQUE = {"FLUX_ELGA", "FLUX_NOEU"}}
  print(RESU:field("FLUX_NOEU"):at{0.5, 0.5})
include: [derived/result, where/cells]
rules:
  - at_least_one: [THERMIQUE, CHAM_UTIL]
keywords:
  THERMIQUE:
    type: text
    many: true
    values: [FLUX_ELGA, FLUX_ELNO, FLUX_NOEU, GRAT_ELGA, GRAT_ELNO, GRAT_NOEU, ETHE_ELEM, SOUR_ELGA, TEMP_ELGA]
    refused_values:
      HYDR_ELNO: hydration is not implemented
      HYDR_NOEU: hydration is not implemented
      DURT_ELNO: metallurgy is not implemented
      DURT_NOEU: metallurgy is not implemented
    doc: The fields to add.
  CHAM_UTIL:
    many: true
    doc: A field of formulas of another field's components, named UT01_NOEU or the like.
    keywords:
      NOM_CHAM: {type: text, required: true, doc: The field whose components are the parameters.}
      FORMULE: {type: function, many: [1, 30], required: true, doc: "One formula for each of X1, X2..."}
      NUME_CHAM_RESU: {type: integer, required: true, range: [1, 20], doc: The number in the new field's name.}
      CRITERE: {refused: it applies to tensors; use FORMULE}
      NORME: {refused: "use FORMULE, or POST_ELEM/NORME"}
  PARALLELISME_TEMPS: {type: yes_no, no_effect: true, doc: Fields are computed when they are read.}
  CONTRAINTE: {refused: stresses belong to mechanics}
  DEFORMATION: {refused: strains belong to mechanics}
  CRITERES: {refused: stress criteria belong to mechanics}
  ENERGIE: {refused: 'it belongs to mechanics; use THERMIQUE = "ETHE_ELEM"'}
  FORCE: {refused: it belongs to mechanics; CALC_BILAN gives the heat that crosses each boundary}
