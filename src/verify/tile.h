/* One cell of the picture, less the unmarked artwork as this printer and camera would show it.
 * What is left is the mark, and noise. */
#ifndef FL_VERIFY_TILE_H
#define FL_VERIFY_TILE_H

#include "verify/mesh.h"
#include "verify/model.h"
#include "verify/picture.h"

enum {
    FL_TILE_RIM = 8,
    FL_TILE_SIDE = FL_CELL_MM * FL_PLATE_PX_PER_MM + 2 * FL_TILE_RIM,
    FL_TILE_AREA = FL_TILE_SIDE * FL_TILE_SIDE,
    FL_TILE_MOST_INKS = 6
};

/* A picture, registered to each print of a model. */
typedef struct fl_scene {
    const fl_picture *picture;
    const fl_model *model;
    const fl_mesh *meshes[FL_MOST_PASSES]; /* NULL for a print that is to be left out */
    double blur_px;                        /* of the picture, in the plates' pixels */
    unsigned threads;
} fl_scene;

typedef struct fl_tile_ink {
    const fl_plate *plate;
    int left, top;         /* of `coverage` on the plate */
    fleuron_point move_px; /* from `coverage` to the tile: this ink's own misregistration */
    double gain;           /* how much darker the picture is for full coverage */
    float coverage[FL_TILE_AREA];
    float blurred[FL_TILE_AREA], slope_x[FL_TILE_AREA], slope_y[FL_TILE_AREA];
} fl_tile_ink;

typedef struct fl_tile {
    fl_tile_ink inks[FL_TILE_MOST_INKS];
    int ink_count;
    double blur_px;   /* of the picture, as fitted here */
    double width_px;  /* the blur with which the inks are drawn */
    double spread_px; /* the blur of a thin line in the residue */
    float usual_residue;
    float residue[FL_TILE_AREA]; /* positive where the picture is darker than it should be */
    float weight[FL_TILE_AREA];  /* 0 off the page, off the picture, and under foreign ink */
    /* Room to work in. The gauge takes over `darkness` and `spare`. */
    float lightness[FL_TILE_AREA], inside[FL_TILE_AREA], darkness[FL_TILE_AREA], spare[FL_TILE_AREA];
    float shared_terms[5][FL_TILE_AREA];
} fl_tile;

static inline fl_plane fl_tile_plane(float *values) {
    return (fl_plane){FL_TILE_SIDE, FL_TILE_SIDE, values};
}

/* Release it with free(). */
fl_tile *fl_tile_new(void);

/* False when nothing can be made of the cell. */
bool fl_tile_fit(fl_tile *tile, const fl_scene *scene, int print, int cell);

#endif
