doc: Tabulates integrals, means, norms, extremes, energies or histograms over groups of cells.
search: integral average mean volume area norm minimum maximum energy histogram threshold fraction
returns: table
about: |
  Each group has its row, and several groups have one more for their union. In AXIS, integrals are per
  radian; in PLAN, per unit depth.
example: |
  MEAN = POST_ELEM{RESULTAT = RESU, INTEGRALE = _F{TOUT = "OUI", NOM_CHAM = "TEMP", NOM_CMP = "TEMP"}}
  RANGE = POST_ELEM{MINMAX = _F{RESULTAT = RESU, NOM_CHAM = "TEMP", GROUP_MA = "XMAX"}}
rules:
  - exactly_one: [INTEGRALE, NORME, MINMAX, ENER_POT, VOLUMOGRAMME]
keywords:
  INTEGRALE:
    include: [where/cells, report/components]
    many: true
    doc: "The measure VOL, and each component's integral INTE_ and mean MOYE_."
    keywords:
      NOM_CHAM: {type: text, doc: "The field of the result, TEMP by default."}
      TYPE_MAILLE: {type: text, values: [1D, 2D, 3D], doc: The dimension of the cells; the highest there by default.}
      DEJA_INTEGRE:
        type: yes_no
        doc: Whether one value per cell is an amount to sum, not a density. By default only energies are.
  NORME:
    include: [report/named_source, where/cells]
    many: true
    doc: "VALE_NORM, the square root of the integral of the sum of the squared components."
    keywords:
      MODELE: {type: model, doc: "The model, if not the field's."}
      TYPE_MAILLE: {type: text, values: [1D, 2D, 3D], doc: The dimension of the cells; the highest there by default.}
      TYPE_NORM: {type: text, values: [L2, FROBENIUS], default: L2, doc: The two agree for scalars and vectors.}
      COEF_MULT: {type: real, many: true, range: [0, 1.0e+300], doc: A weight for each squared component.}
  MINMAX:
    include: [report/named_source, where/cells, report/components]
    many: true
    doc: "Each component's MAX_ and MIN_, with the node NO_, or the cell MA_ and the point PT_."
    keywords:
      MODELE: {type: model, no_effect: true, doc: The field knows its model.}
  ENER_POT:
    include: where/cells
    many: true
    doc: "TOTALE, the sum of ETHE_ELEM, and POUR_CENT, its share of the whole model's."
  TITRE: {type: text, many: true, doc: The table's title.}
  VOLUMOGRAMME:
    include: where/cells
    many: true
    doc: "DISTRIBUTION, the volume whose values lie from BORNE_INF up to BORNE_SUP."
    about: Each integration point counts with the volume that it stands for.
    rules:
      - exactly_one: [NB_INTERV, SEUIL]
      - at_most_one: [SEUIL, BORNES]
    keywords:
      NOM_CHAM: {type: text, doc: "The field of the result, TEMP by default."}
      NOM_CMP: {type: text, doc: "Its component, if it has several."}
      TYPE_MAILLE: {type: text, values: [1D, 2D, 3D], doc: The dimension of the cells; the highest there by default.}
      NB_INTERV: {type: integer, range: [1, 100000], doc: A number of equal intervals.}
      BORNES: {type: real, many: 2, doc: "Their two ends; the extreme values by default. Other values do not count."}
      SEUIL: {type: real, doc: "Two intervals, below this value and from it upwards."}
      NORME: {type: text, values: [RELATIF, ABSOLU], default: RELATIF, doc: Percentages or volumes.}
      CARA_ELEM: {type: orientation, no_effect: true, doc: Serves only shells and beams.}
  MASS_INER: {refused: it needs a mechanical density; INTEGRALE gives the volume}
  AIRE_INTERNE: {refused: it belongs to the sections of beams}
  CARA_GEOM: {refused: it belongs to the sections of beams}
  CARA_POUTRE: {refused: it belongs to the sections of beams}
  ENER_CIN: {refused: it belongs to mechanics}
  ENER_DISS: {refused: it belongs to mechanics}
  ENER_ELAS: {refused: it belongs to mechanics}
  ENER_TOTALE: {refused: it belongs to mechanics}
  TRAV_EXT: {refused: it belongs to mechanics}
when:
  - if: {NORME: [absent], MINMAX: [absent]}
    include: [report/source, derived/problem]
    keywords:
      CHARGE: {type: load, many: true, no_effect: true, doc: No measure depends on the loads.}
      NUME_COUCHE: {type: integer, no_effect: true, doc: It concerns shells.}
      NIVE_COUCHE: {type: text, no_effect: true, doc: It concerns shells.}
      MODE_FOURIER: {type: integer, values: [0], no_effect: true, doc: Only the axisymmetric mode exists.}
