// Stretches of code and data that give a controller away, for programs that do not use it in their first moments.
#ifndef WOODGRAIN_DETECT_IDIOMS_H
#define WOODGRAIN_DETECT_IDIOMS_H

#include "cart/cart.h"
#include "controller/controller.h"

// Whether the image reads one of INPT0 to INPT5 and at once acts on D7.
bool image_tests_input(const CartImage *image, unsigned input);

// Whether it has a routine or table that programs for this controller pass round.
bool image_has_idiom(const CartImage *image, ControllerKind kind);

// Whether it has a read of INPT2 or INPT3, or an indexed one that could reach them.
bool image_may_read_right_knobs(const CartImage *image);

// By a tag for this port, or for both.
bool image_asks_for_quadtari(const CartImage *image, unsigned port);

bool image_mentions_swcha(const CartImage *image);

#endif
