/* What curves and surfaces share: from a blueprint to the nets that a key draws. */
#ifndef FL_ARTWORK_TYPED_H
#define FL_ARTWORK_TYPED_H

#include "artwork/layers/panel.h"
#include "artwork/sketch.h"
#include "design/net.h"

/* Adds the blueprint to the sketch's fixed nets, with that share of the offsets set by hand: one net for the joined
 * form, or one for each patch of the literal form. */
bool fl_sketch_blueprint(const fl_workshop *shop, const fl_blueprint *blueprint, double hand_share, fl_sketch *sketch);

/* What a key makes of such a net. */
typedef struct fl_pick {
    const fl_seed *shape; /* NULL for the middle of every box */
    double share;         /* of the key's offsets, from -1 to 1 */
} fl_pick;

/* The joined form, through the net's projection if it has one. The caller frees it. */
fleuron_net *fl_picked_net(const fl_workshop *shop, const fl_blueprint *blueprint, const fl_keyed_net *fixed,
                           fl_pick pick);
bool fl_picked_panel(const fl_workshop *shop, const fl_blueprint *blueprint, const fl_keyed_net *fixed, fl_pick pick,
                     fl_arena *arena, fl_panel *panel);

/* Where a control point is drawn. `projection` may be NULL. */
fleuron_point fl_shown_point(const fleuron_projection *projection, fleuron_vector point);

/* Draws the blueprint's net and points and, for the joined form, dots at the points of the sketch's last net. */
bool fl_show_net(const fl_workshop *shop, const fl_blueprint *blueprint, fl_pick pick, size_t ink, fl_sketch *sketch);

#endif
