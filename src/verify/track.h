/* From a rough view to a mesh that is locked to the lines, cell by cell. */
#ifndef FL_VERIFY_TRACK_H
#define FL_VERIFY_TRACK_H

#include "verify/probe.h"

/* Forgets what was locked, and starts from the mesh's bends, which may be a few millimetres out. */
bool fl_track(const fl_search *search, fl_mesh *mesh, fleuron_error *error);

#endif
