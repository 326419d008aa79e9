doc: Defines a material by its conductivity and its heat capacity.
about: |
  Heat flows as q = -LAMBDA grad T. A steady solve needs no capacity. Any property may be a function
  of INST, X, Y, Z and NEUT1; in THER_NL and THER_NL_ORTH, of TEMP too.
search: material conductivity capacity density specific heat orthotropic anisotropic enthalpy latent melting
returns: material
example: |
  BRICK = DEFI_MATERIAU{THER = _F{LAMBDA = 0.8, RHO_CP = 1.5e6}}
  ICE = DEFI_MATERIAU{THER_NL = _F{LAMBDA = 2, BETA = DEFI_FONCTION{NOM_PARA = "TEMP",
    VALE = {-50, 0, 0, 1e8, 0.5, 4.1e8, 50, 6.2e8}}}}
other_blocks: A behaviour of another physics, such as ECRO_LINE; it has no effect.
rules:
  - at_most_one: [THER, THER_FO, THER_ORTH, THER_NL, THER_NL_ORTH]
keywords:
  THER: {like: material/isotropic, doc: An isotropic material.}
  THER_FO: {like: material/isotropic, doc: "The same, under Code_Aster's name for properties that vary in time."}
  THER_ORTH: {like: material/orthotropic, doc: A material with three principal conductivities., search: orthotropic anisotropic}
  THER_NL:
    doc: An isotropic material whose properties depend on the temperature.
    search: nonlinear temperature dependent
    include: [material/isotropic, material/enthalpy]
  THER_NL_ORTH:
    doc: An orthotropic material whose properties depend on the temperature.
    include: [material/orthotropic, material/enthalpy]
  MATER: {type: material, doc: A material to complete.}
  reuse: {type: material, doc: The same as MATER.}
  THER_HYDR: {refused: hydration of concrete is not implemented}
  THER_COQUE: {refused: shells are not implemented}
  THER_COQUE_FO: {refused: shells are not implemented}
  SECH_GRANGER: {refused: drying is not implemented}
  SECH_MENSI: {refused: drying is not implemented}
  SECH_BAZANT: {refused: drying is not implemented}
  SECH_NAPPE: {refused: drying is not implemented}
  ELAS: {type: any, no_effect: true, doc: Not a thermal property.}
  ELAS_FO: {type: any, no_effect: true, doc: Not a thermal property.}
