# What the commands that change meshes share.
centre:
  rules:
    - exactly_one: [POINT, NOEUD_CENTRE, GROUP_NO_CENTRE]
  keywords:
    POINT: {type: real, many: [2, 3], doc: "The centre, or a point of the axis or plane."}
    NOEUD_CENTRE: {type: node, doc: The node at that point.}
    GROUP_NO_CENTRE: {type: node_group, doc: A group of one node at that point.}
direction:
  rules:
    - exactly_one: [VECT_NORMALE, ANGL_NAUT]
  keywords:
    VECT_NORMALE: {type: real, many: [2, 3], doc: "The normal, or the axis of a cylinder."}
    ANGL_NAUT: {type: real, many: [1, 3], unit: degrees, doc: That direction as nautical angles.}
origin:
  rules:
    - at_most_one: [NOEUD_ORIG, GROUP_NO_ORIG]
  keywords:
    NOEUD_ORIG: {type: node, doc: The node where the line starts.}
    GROUP_NO_ORIG: {type: node_group, doc: A group of one node where the line starts.}
end:
  rules:
    - at_most_one: [NOEUD_EXTR, GROUP_NO_EXTR]
  keywords:
    NOEUD_EXTR: {type: node, doc: The node where the line ends.}
    GROUP_NO_EXTR: {type: node_group, doc: A group of one node where the line ends.}
part:
  rules:
    - at_most_one: [POSITION, NUME_INIT]
    - at_most_one: [POSITION, NUME_FIN]
  keywords:
    POSITION: {type: text, values: [INIT, MILIEU, FIN], doc: "Keeps the first, middle or last member."}
    NUME_INIT: {type: integer, positive: true, doc: Keeps the members from this place on.}
    NUME_FIN: {type: integer, positive: true, doc: Keeps the members up to this place.}
cells:
  include: where/cells
  rules:
    - at_least_one: [TOUT, GROUP_MA, MAILLE]
  keywords:
    TOUT: {like: where/cells/TOUT, refused_values: {NON: name the cells with GROUP_MA instead}}
new_nodes:
  include: mesh/cells
  keywords:
    PREF_NOEUD: {type: text, default: NS, doc: The names of new nodes start with this.}
    PREF_NUME:
      type: integer
      default: 1
      range: [0, 999999999]
      doc: The number in the first new name. Names that are taken are passed over.
skin:
  many: true
  keywords:
    GROUP_MA_PEAU:
      type: cell_group
      many: true
      required: true
      aliases: [GROUP_MA]
      doc: The edges or faces to orient.
    GROUP_MA_INTERNE:
      type: cell_group
      many: true
      aliases: [GROUP_MA_SURF, GROUP_MA_VOLU]
      doc: The body that the normals leave, for a skin between two bodies.
vertex:
  rules:
    - exactly_one: [NOEUD, GROUP_NO]
  keywords:
    NOEUD: {type: node, doc: "That node, by name."}
    GROUP_NO: {type: node_group, doc: A group of that one node.}
