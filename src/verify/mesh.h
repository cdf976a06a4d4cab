/* Where each cell of the page lies in the picture: a homography, and the paper's stretch and bow on top of it. */
#ifndef FL_VERIFY_MESH_H
#define FL_VERIFY_MESH_H

#include "verify/grid.h"
#include "verify/homography.h"

/* A small move on the page, before the homography. */
typedef struct fl_bend {
    fleuron_point shift_mm; /* at the cell's centre */
    double slope[4];        /* of the shift: xx, xy, yx, yy */
} fl_bend;

typedef struct fl_pin {
    fl_bend bend;
    double firmness[3]; /* of the shift: xx, xy, yy. Parallel lines hold it in one direction only */
    double agreement;   /* of the picture with the guide there, up to 1 */
    int growth;         /* which growth locked it, from 1; 0 while it isn't locked */
} fl_pin;

typedef struct fl_mesh {
    fl_grid grid;
    fl_homography view; /* from millimetres on the page to pixels */
    fl_pin *pins;       /* one a cell; release with free() */
    int growths;
    double consensus; /* the share of large patches that fit best just where the mesh has them */
    double fit;       /* their mean agreement there */
    bool repeats;     /* the lines are so even that all of the mesh may be a line or more out */
    bool rigid;       /* the picture seems to be a drawing of just the page, so the view may be exact as it is */
} fl_mesh;

/* Nothing is locked. False when memory runs out. */
bool fl_mesh_new(fl_mesh *mesh, const fl_grid *grid, const fl_homography *view);

/* A mesh that has each point p where `from` has move(p), and is locked where that is. */
bool fl_mesh_moved(fl_mesh *mesh, const fl_mesh *from, const fl_homography *move);

static inline bool fl_mesh_is_locked(const fl_mesh *mesh, int cell) {
    return mesh->pins[cell].growth > 0;
}

/* The view near one cell, with the given bend or with its own. */
fl_homography fl_mesh_bent_view(const fl_mesh *mesh, int cell, const fl_bend *bend);
fl_homography fl_mesh_view(const fl_mesh *mesh, int cell);
fleuron_point fl_mesh_centre_px(const fl_mesh *mesh, int cell);

/* What the locked cells nearby imply: those of one growth, or of any when it is 0. False when there are none. */
bool fl_mesh_predict(const fl_mesh *mesh, int cell, int growth, fl_bend *bend);

/* Moves as much as it can from the bends into the homography. Locked cells stay where they are in the picture. */
void fl_mesh_refit(fl_mesh *mesh);

/* Gives each locked cell its neighbourhood's slope, and every other cell a likely bend. */
void fl_mesh_smooth(fl_mesh *mesh);

/* A mesh can be bent to follow another key's lines after a fashion, but never closely. */
static inline bool fl_mesh_fits_closely(const fl_mesh *mesh) {
    return mesh->consensus >= 0.7 && mesh->fit >= 0.42;
}

/* The sum of the locked cells' agreements. */
double fl_mesh_merit(const fl_mesh *mesh);

#endif
