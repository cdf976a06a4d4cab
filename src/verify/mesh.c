#include "verify/mesh.h"

#include <math.h>
#include <stdlib.h>

enum {
    REACH = 3
};

bool fl_mesh_new(fl_mesh *mesh, const fl_grid *grid, const fl_homography *view) {
    *mesh = (fl_mesh){.grid = *grid, .view = *view, .pins = calloc((size_t)fl_grid_count(grid), sizeof(fl_pin))};
    return mesh->pins != NULL;
}

fl_homography fl_mesh_bent_view(const fl_mesh *mesh, int cell, const fl_bend *bend) {
    const fleuron_point centre = fl_grid_centre(&mesh->grid, cell);
    const fleuron_point moved = {centre.x + bend->shift_mm.x, centre.y + bend->shift_mm.y};
    const double matrix[4] = {1 + bend->slope[0], bend->slope[1], bend->slope[2], 1 + bend->slope[3]};
    const fl_homography local = fl_homography_affine(centre, moved, matrix);
    return fl_homography_after(&mesh->view, &local);
}

fl_homography fl_mesh_view(const fl_mesh *mesh, int cell) {
    return fl_mesh_bent_view(mesh, cell, &mesh->pins[cell].bend);
}

fleuron_point fl_mesh_centre_px(const fl_mesh *mesh, int cell) {
    const fleuron_point centre = fl_grid_centre(&mesh->grid, cell);
    const fleuron_point shift = mesh->pins[cell].bend.shift_mm;
    return fl_homography_apply(&mesh->view, (fleuron_point){centre.x + shift.x, centre.y + shift.y});
}

/* The bend that, followed by `view`, does what `wanted` does near a point. */
static fl_bend bend_between(const fl_homography *view, const fl_homography *wanted, fleuron_point at) {
    const fl_homography back = fl_homography_inverse(view);
    const fl_homography local = fl_homography_after(&back, wanted);
    const fleuron_point centre = fl_homography_apply(&local, at);
    const fleuron_point right = fl_homography_apply(&local, (fleuron_point){at.x + 1, at.y});
    const fleuron_point down = fl_homography_apply(&local, (fleuron_point){at.x, at.y + 1});
    return (fl_bend){{centre.x - at.x, centre.y - at.y},
                     {right.x - centre.x - 1, down.x - centre.x, right.y - centre.y, down.y - centre.y - 1}};
}

bool fl_mesh_moved(fl_mesh *mesh, const fl_mesh *from, const fl_homography *move) {
    const fl_homography view = fl_homography_after(&from->view, move);
    if (!fl_mesh_new(mesh, &from->grid, &view)) {
        return false;
    }
    mesh->rigid = from->rigid;
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        const fleuron_point centre = fl_grid_centre(&mesh->grid, cell);
        const int source = fl_grid_cell_at(&from->grid, fl_homography_apply(move, centre));
        const fl_homography there = fl_mesh_view(from, source);
        const fl_homography wanted = fl_homography_after(&there, move);
        mesh->pins[cell] = (fl_pin){.bend = bend_between(&view, &wanted, centre),
                                    .agreement = from->pins[source].agreement,
                                    .growth = from->pins[source].growth};
    }
    return true;
}

/* The unknowns are the shift in x and its slopes across one cell, then the same in y. */
static void add_pin(fl_equations *equations, const fl_pin *pin, int right, int down) {
    const double fall = 1 + 0.5 * (right * right + down * down);
    const double weight = 1 / (fall * fall * fall);
    const double terms[3] = {1, right, down};
    const double xx = weight * pin->firmness[0];
    const double xy = weight * pin->firmness[1];
    const double yy = weight * pin->firmness[2];
    const fleuron_point shift = pin->bend.shift_mm;
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            equations->matrix[i][j] += xx * terms[i] * terms[j];
            equations->matrix[3 + i][j] += xy * terms[i] * terms[j];
            equations->matrix[3 + i][3 + j] += yy * terms[i] * terms[j];
        }
        equations->right[i] += terms[i] * (xx * shift.x + xy * shift.y);
        equations->right[3 + i] += terms[i] * (xy * shift.x + yy * shift.y);
    }
}

bool fl_mesh_predict(const fl_mesh *mesh, int cell, int growth, fl_bend *bend) {
    const fl_grid *grid = &mesh->grid;
    const fl_block block = fl_grid_around(grid, cell, REACH);
    fl_equations equations;
    fl_equations_start(&equations, 6);
    for (int row = block.top; row < block.bottom; row++) {
        for (int column = block.left; column < block.right; column++) {
            const fl_pin *pin = &mesh->pins[row * grid->columns + column];
            if (pin->growth > 0 && (growth == 0 || pin->growth == growth)) {
                add_pin(&equations, pin, column - cell % grid->columns, row - cell / grid->columns);
            }
        }
    }
    const double stiffness = 0.02 * (equations.matrix[0][0] + equations.matrix[3][3]);
    for (int i = 0; i < 6; i++) {
        equations.matrix[i][i] += i % 3 == 0 ? 0 : stiffness;
    }
    double found[6];
    if (!fl_equations_solve(&equations, found)) {
        return false;
    }
    *bend = (fl_bend){{found[0], found[3]},
                      {found[1] / FL_CELL_MM, found[2] / FL_CELL_MM, found[4] / FL_CELL_MM, found[5] / FL_CELL_MM}};
    return true;
}

void fl_mesh_refit(fl_mesh *mesh) {
    fl_homography_fit fit;
    fl_homography_fit_start(&fit);
    fl_homography_fit_anchor(&fit, &mesh->view, mesh->grid.size_mm, 0.0005);
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        if (fl_mesh_is_locked(mesh, cell)) {
            fl_homography_fit_add(&fit, fl_grid_centre(&mesh->grid, cell), fl_mesh_centre_px(mesh, cell),
                                  mesh->pins[cell].agreement);
        }
    }
    fl_homography view = mesh->view;
    if (!fl_homography_fit_finish(&fit, mesh->grid.size_mm, &view)) {
        return;
    }
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        const fl_homography wanted = fl_mesh_view(mesh, cell);
        mesh->pins[cell].bend = fl_mesh_is_locked(mesh, cell)
                                    ? bend_between(&view, &wanted, fl_grid_centre(&mesh->grid, cell))
                                    : (fl_bend){0};
    }
    mesh->view = view;
}

void fl_mesh_smooth(fl_mesh *mesh) {
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        fl_pin *pin = &mesh->pins[cell];
        fl_bend bend;
        if (!fl_mesh_predict(mesh, cell, pin->growth, &bend)) {
            continue;
        }
        if (pin->growth > 0) {
            bend.shift_mm = pin->bend.shift_mm;
        }
        for (int i = 0; i < 4; i++) {
            bend.slope[i] = fl_clamp_double(bend.slope[i], -0.1, 0.1);
        }
        pin->bend = bend;
    }
}

double fl_mesh_merit(const fl_mesh *mesh) {
    double merit = 0;
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        merit += fl_mesh_is_locked(mesh, cell) ? mesh->pins[cell].agreement : 0;
    }
    return merit;
}
