/* 128-bit vectors for any processor: NEON on ARM, SSE2 on x86, plain integers elsewhere.
 * This file says what each primitive means. */
#ifndef CG_PORTABLE_H
#define CG_PORTABLE_H

#define VECTOR_BYTES 16
#define TARGET
#define COMPILED(name) name##_portable

#include "vector/types.h"

#ifdef __aarch64__
#include <arm_neon.h>
INLINE u16v max16(u16v a, u16v b) { return vmaxq_u16(a, b); }
#elif defined __SSE2__
#include <emmintrin.h>
INLINE u16v max16(u16v a, u16v b) { return (u16v)_mm_subs_epu16((__m128i)a, (__m128i)b) + b; }
#else
INLINE u16v max16(u16v a, u16v b) { return choose((u16v)(a > b), a, b); }
#endif

/* `a` in the lanes whose bit is set, and 0 in the others. */
INLINE u16v only(uint32_t lanes, u16v a) {
  const u16v bit = {1, 2, 4, 8, 16, 32, 64, 128};
  return a & (u16v)((bit & (uint16_t)lanes) == bit);
}

/* `yes` where a <= b, and `no` elsewhere. */
INLINE u16v if_at_most(u16v a, u16v b, u16v yes, u16v no) {
  return choose((u16v)(a <= b), yes, no);
}

INLINE int any(u16v a) { return (((u64v)a)[0] | ((u64v)a)[1]) != 0; }
INLINE int any_equal(u16v a, u16v b, u16v c, u16v d) { return any((u16v)((a == b) | (c == d))); }

#ifdef __SSE2__
INLINE f32v max32(f32v a, f32v b) { return _mm_max_ps(a, b); }
INLINE f32v min32(f32v a, f32v b) { return _mm_min_ps(a, b); }
INLINE f64v max64(f64v a, f64v b) { return _mm_max_pd(a, b); }
INLINE f64v min64(f64v a, f64v b) { return _mm_min_pd(a, b); }
#else
INLINE f32v max32(f32v a, f32v b) { return (f32v)choose((u16v)(a > b), (u16v)a, (u16v)b); }
INLINE f32v min32(f32v a, f32v b) { return (f32v)choose((u16v)(a < b), (u16v)a, (u16v)b); }
INLINE f64v max64(f64v a, f64v b) { return (f64v)choose((u16v)(a > b), (u16v)a, (u16v)b); }
INLINE f64v min64(f64v a, f64v b) { return (f64v)choose((u16v)(a < b), (u16v)a, (u16v)b); }
#endif

#endif
