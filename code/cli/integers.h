#ifndef CLI_INTEGERS_H
#define CLI_INTEGERS_H

/* GMP aborts when memory runs out. After this call, the program says so and exits with 1. */
void cli_guard_integers(void);

#endif
