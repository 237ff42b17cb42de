/* Randomness as a pure function of (seed, dataset, sample, time), from Philox4x64-10
 * (Salmon, Moraes, Dror and Shaw, SC11). A restart from further in the past meets the same numbers
 * again without having stored them, and no result depends on which thread asked. */
#ifndef CG_RANDOM_H
#define CG_RANDOM_H

#define R123_USE_SSE 0 /* unused here, and its headers take longer to compile than most files */
#include <Random123/philox.h>
#include <stdint.h>
#include <string.h>

typedef struct {
  uint64_t seed, dataset;
} cg_key;

typedef struct {
  uint64_t word[4];
} cg_block;

__attribute__((always_inline)) static inline cg_block
cg_random_block(cg_key key, uint64_t sample, uint64_t time, uint64_t index) {
  const philox4x64_ctr_t counter = {{sample, time, index, 0}};
  const philox4x64_key_t name = {{key.seed, key.dataset}};
  const philox4x64_ctr_t out = philox4x64(counter, name);
  return (cg_block){{out.v[0], out.v[1], out.v[2], out.v[3]}};
}

/* Folds one more word into the name of a dataset (SplitMix64's finaliser). */
static inline uint64_t cg_hash(uint64_t hash, uint64_t word) {
  uint64_t z = (hash ^ word) + 0x9e3779b97f4a7c15U;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9U;
  z = (z ^ z >> 27) * 0x94d049bb133111ebU;
  return z ^ z >> 31;
}

/* Two datasets share random numbers only if their purpose, graph and parameter all agree. */
static inline cg_key cg_key_for(uint64_t seed, const char *purpose, uint64_t graph,
                                double parameter) {
  uint64_t bits;
  memcpy(&bits, &parameter, sizeof bits);
  uint64_t dataset = cg_hash(graph, bits);
  while (*purpose) dataset = cg_hash(dataset, (unsigned char)*purpose++);
  return (cg_key){seed, dataset};
}

/* The blocks of one (sample, time), read word by word. */
typedef struct {
  cg_key key;
  uint64_t sample, time, used;
  cg_block block;
} cg_stream;

static inline cg_stream cg_stream_open(cg_key key, uint64_t sample, uint64_t time) {
  return (cg_stream){.key = key, .sample = sample, .time = time};
}

static inline uint64_t cg_stream_word(cg_stream *stream) {
  if (stream->used % 4 == 0)
    stream->block = cg_random_block(stream->key, stream->sample, stream->time, stream->used / 4);
  return stream->block.word[stream->used++ % 4];
}

/* Uniform on (0, 1), both ends excluded. */
static inline double cg_open01(uint64_t word) { return ((double)(word >> 12) + 0.5) * 0x1p-52; }

static inline double cg_stream_open01(cg_stream *stream) {
  return cg_open01(cg_stream_word(stream));
}

/* Exactly uniform on 0..n-1: the lowest 2^64 mod n words are drawn again. */
static inline uint64_t cg_stream_below(cg_stream *stream, uint64_t n) {
  uint64_t word = cg_stream_word(stream);
  while (word < n && word < -n % n) word = cg_stream_word(stream);
  return word % n;
}

#endif
