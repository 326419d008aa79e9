# The properties of DEFI_MATERIAU's thermal behaviours.
isotropic:
  keywords:
    LAMBDA: {type: function, required: true, unit: W/(m K), doc: The thermal conductivity., search: conductivity}
    RHO_CP: {type: function, unit: J/(m3 K), doc: Density times specific heat., search: capacity density specific heat}
orthotropic:
  keywords:
    LAMBDA_L: {type: function, required: true, unit: W/(m K), doc: The conductivity along the first axis of AFFE_CARA_ELEM; x without it.}
    LAMBDA_T: {type: function, required: true, unit: W/(m K), doc: The conductivity along the second axis.}
    LAMBDA_N: {type: function, unit: W/(m K), doc: The conductivity along the third axis; needed in 3D.}
    RHO_CP: {type: function, unit: J/(m3 K), doc: Density times specific heat.}
enthalpy:
  keywords:
    BETA:
      type: function
      unit: J/m3
      doc: The enthalpy per volume, a function of TEMP. It wins over RHO_CP.
      about: A latent heat is a steep rise of BETA over the melting range.
      search: enthalpy latent heat phase change melting solidification
    ENTHALPIE:
      type: text
      values: [TRAPEZES, EXACTE]
      default: TRAPEZES
      extension: true
      doc: How a table of RHO_CP becomes an enthalpy, with each interval's mean or exactly.
