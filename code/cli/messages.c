/* Everything that a program says on standard error, and how it ends. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli/cli.h"

static const char *program_name = "corrugate";

void cli_set_name(const char *name) { program_name = name; }

static void say(const char *format, va_list arguments) CG_PRINTF(1, 0);
static void say(const char *format, va_list arguments) {
  flockfile(stderr);
  fprintf(stderr, "%s: ", program_name);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  funlockfile(stderr);
}

void cli_note(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(format, arguments);
  va_end(arguments);
}

void cli_usage(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(format, arguments);
  va_end(arguments);
  fprintf(stderr, "Try '%s --help'.\n", program_name);
  exit(2);
}

void cli_fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(format, arguments);
  va_end(arguments);
  exit(1);
}

void cli_check(corrugate_status status, const corrugate_error *error) {
  if (status) cli_fail("%s", error->message);
}

void *cli_allocate(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size);
  if (!memory) cli_fail("out of memory");
  return memory;
}

void cli_finish(void) {
  if (fflush(stdout) || ferror(stdout)) cli_fail("cannot write the output: %s", strerror(errno));
  exit(0);
}
