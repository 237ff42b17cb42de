#ifndef CG_PROGRESS_H
#define CG_PROGRESS_H

#include <stddef.h>

/* Hears what a long call is doing, as a static string, and how much of that is done; or
 * CG_UNTOLD if that cannot be known. Any thread may call it. */
typedef void cg_progress(const char *doing, double fraction);
#define CG_UNTOLD (-1.0)

static inline void cg_report(cg_progress *progress, const char *doing, double fraction) {
  if (progress) progress(doing, fraction);
}

#endif
