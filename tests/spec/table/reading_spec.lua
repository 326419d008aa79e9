local support = require "support"

local function read(content, keywords, name)
  local env = support.study()
  keywords = keywords or {}
  keywords.FICHIER = support.write(support.folder() .. "/" .. (name or "table.txt"), content)
  return env.LIRE_TABLE(keywords)
end

describe("LIRE_TABLE", function()
  it("reads back what IMPR_TABLE writes", function()
    local env = support.study()
    local data = env.CREA_TABLE { TITRE = "Two probes", LISTE = {
      { PARA = "N", LISTE_I = { 1, -2, 3 } }, { PARA = "T K", LISTE_R = { 0.5, 2.5e10 }, NUME_LIGN = { 1, 3 } },
      { PARA = "NOTE", LISTE_K = { 'a "b", c', "=1+1", "-" } } } }
    for name, format in pairs { ["a.txt"] = "TABLEAU", ["b.txt"] = "ASTER", ["c.csv"] = "CSV" } do
      env.IMPR_TABLE { TABLE = data, FICHIER = name, FORMAT = format }
      local back = env.LIRE_TABLE { FICHIER = name }
      assert.same(data.columns, back.columns)
      assert.same(data.rows, back.rows)
      assert.equal("integer", math.type(back[1].N))
      assert.equal(format ~= "CSV" and "Two probes" or nil, back.title)
    end
  end)

  it("takes one of several tables, with its types", function()
    local second = read("#DEBUT_TABLE\nA\nI\n1\n#FIN_TABLE\n#DEBUT_TABLE\r\nA  A \r\nR K8\n2 3\n1.D1 -\n#FIN_TABLE",
      { NUME_TABLE = 2, RENOMME_PARA = "UNIQUE" })
    assert.same({ { A = 2, A_1 = "3" }, { A = 10 } }, second.rows)
    assert.equal("float", math.type(second[1].A))
    assert.same({ { A = 1 }, { B = 2 } }, read("A\tB\n1\t\n\t2\n", { SEPARATEUR = "\t" }).rows)
  end)

  for content, fault in pairs {
    ["A B\n1 2\n3"] = ":3: 1 cells stand under 2 names",
    ["A\n1,5"] = ':2: "1,5" is not a number',
    ["A\n1\nB\n2"] = ':3: "B" is not a number',
    ["1 2\n3 4"] = ":1: column 1 has no name",
    ["A A"] = 'two columns are called "A"',
    ['A\n"b'] = ":2: a quote is misplaced",
    ["# nothing"] = "holds 0 tables",
  } do
    it("refuses to guess: " .. fault, function()
      support.contains(support.fails(function() read(content) end), fault)
    end)
  end
end)

describe("a crossed table", function()
  it("lays one column out against two others", function()
    local env = support.run [[
      DATA = CREA_TABLE{LISTE = {_F{PARA = "INST", LISTE_I = {2, 1, 1}}, _F{PARA = "X", LISTE_I = {20, 20, 10}},
        _F{PARA = "TEMP", LISTE_I = {7, 6, 5}}}}
      IMPR_TABLE{TABLE = DATA, FORMAT = "TABLEAU_CROISE"}]]
    assert.equal("# TEMP\nINST/X 10 20\n     1  5  6\n     2  -  7\n", support.output(env))
  end)
end)

describe("IMPR_TABLE", function()
  it("warns of a column that is not there, and prints the others", function()
    local env = support.run [[
      DATA = CREA_TABLE{LISTE = _F{PARA = "TEMP", LISTE_I = 7}}
      IMPR_TABLE{TABLE = DATA, NOM_PARA = {"NOEUD", "TEMP"}}]]
    support.contains(support.output(env), 'no column "NOEUD" in the table, so it is left out\nTEMP\n   7\n')
    support.contains(support.fails('IMPR_TABLE{TABLE = DATA, NOM_PARA = "NOEUD"}', { env = env }), "no column")
  end)
end)
