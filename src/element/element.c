#include "element/element.h"

#include <string.h>

#include "element/shape.h"

static void begin(CellType type, int points, Element *element)
{
    element->type = type;
    element->dimension = CELL_SHAPES[type].dimension;
    element->nodes = CELL_SHAPES[type].nodes;
    element->points = points;
}

void element_tabulate(CellType type, const Rule *rule, Element *element)
{
    begin(type, rule->count, element);
    element->simplex = CELL_SHAPES[type].vertices == element->dimension + 1 && type != TRIA7;
    for (int q = 0; q < rule->count; q++) {
        element->xi[q] = rule->xi[q];
        element->weight[q] = rule->weight[q];
        shape_evaluate(type, rule->xi[q], element->N[q], element->dN[q]);
    }
}

void element_tabulate_pieces(CellType type, const Rule *rule, Element *element)
{
    static const struct {
        int count;
        uint8_t nodes[4][4];
    } PIECES[CELL_TYPE_COUNT] = {
        [SEG3] = {2, {{0, 2}, {2, 1}}},
        [TRIA6] = {4, {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}}},
        [QUAD9] = {4, {{0, 4, 8, 7}, {4, 1, 5, 8}, {8, 5, 2, 6}, {7, 8, 6, 3}}},
    };
    Element piece;
    element_tabulate(CELL_SHAPES[type].linear, rule, &piece);
    memset(element, 0, sizeof *element);
    begin(type, PIECES[type].count * piece.points, element);
    /* Each point keeps its piece's own reference coordinates for dN and for its weight. */
    for (int q = 0; q < element->points; q++) {
        int local = q % piece.points;
        element->weight[q] = piece.weight[local];
        for (int i = 0; i < piece.nodes; i++) {
            int node = PIECES[type].nodes[q / piece.points][i];
            element->N[q][node] = piece.N[local][i];
            element->dN[q][node] = piece.dN[local][i];
            element->xi[q] =
                vec3_step(element->xi[q], piece.N[local][i], reference_node(type, node));
        }
    }
}
