/* The random words of moves.h. Include an instruction set first. */
#include "base/vector_threefry.h"
#include "surface/moves.h"

TARGET void COMPILED(cg_words)(cg_moves *moves) {
  EACH (part, PARTS) {
    xoshiro state = xoshiro_seeded(moves->key, moves->sample, moves->batch, 0, part);
    for (int k = part * LANES64; k < CG_BATCH; k += CG_GENERATORS) {
      store(moves->word + k, (u16v)xoshiro_next(&state));
      store(moves->coin + k, (u16v)xoshiro_next(&state));
    }
  }
}
