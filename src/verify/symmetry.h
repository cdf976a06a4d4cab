/* Turns and reflections that leave the artwork looking the same. Only the mark can tell those apart. */
#ifndef FL_VERIFY_SYMMETRY_H
#define FL_VERIFY_SYMMETRY_H

#include "verify/mesh.h"
#include "verify/model.h"

typedef FL_LIST(fl_homography) fl_moves;

/* Those of the page, and those of the part of the print that the mesh has locked. False when memory runs out. */
bool fl_symmetries(const fl_print *print, const fl_mesh *mesh, fl_moves *moves);

#endif
