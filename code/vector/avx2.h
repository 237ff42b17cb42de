/* The primitives of portable.h in AVX2. */
#ifndef CG_AVX2_H
#define CG_AVX2_H

#include <immintrin.h>

#define VECTOR_BYTES 32
#define TARGET __attribute__((target("avx2")))
#define COMPILED(name) name##_avx2

#include "vector/types.h"

INLINE u16v max16(u16v a, u16v b) { return (u16v)_mm256_max_epu16((__m256i)a, (__m256i)b); }

INLINE u16v only(uint32_t lanes, u16v a) {
  const u16v bit = {1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
  return a & (u16v)((bit & (uint16_t)lanes) == bit);
}

INLINE u16v if_at_most(u16v a, u16v b, u16v yes, u16v no) {
  return (u16v)_mm256_blendv_epi8((__m256i)no, (__m256i)yes, (__m256i)(max16(a, b) == b));
}

INLINE int any(u16v a) { return !_mm256_testz_si256((__m256i)a, (__m256i)a); }
INLINE int any_equal(u16v a, u16v b, u16v c, u16v d) {
  return _mm256_movemask_epi8((__m256i)((a == b) | (c == d))) != 0;
}

INLINE f32v max32(f32v a, f32v b) { return _mm256_max_ps(a, b); }
INLINE f32v min32(f32v a, f32v b) { return _mm256_min_ps(a, b); }
INLINE f64v max64(f64v a, f64v b) { return _mm256_max_pd(a, b); }
INLINE f64v min64(f64v a, f64v b) { return _mm256_min_pd(a, b); }

#endif
