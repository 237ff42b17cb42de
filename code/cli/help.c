/* --help and --version, which every program answers. */
#include <string.h>

#include "cli/cli.h"

static void describe(const cli_option *options) {
  for (const cli_option *option = options; option && option->name; option++) {
    const int width = printf("  --%s %s", option->name, option->argument ? option->argument : "");
    printf("%*s%s", width < 27 ? 28 - width : 2, "", option->help);
    if (option->value && *option->value) printf(" (default %s)", *option->value);
    putchar('\n');
  }
}

static void print_footnote(const cli_option *option) {
  while (option && option->name) option++;
  if (option && option->help) printf("\n%s\n", option->help);
}

void cli_answer_standard_options(const cli_program *program, const char *argument) {
  static const cli_option standard[] = {
      {"help", NULL, "show this text", NULL}, {"version", NULL, "show the version", NULL}, {0}};
  if (!strcmp(argument, "--help") || !strcmp(argument, "-h")) {
    printf("Usage: %s %s\n%s\n\n", program->name, program->usage, program->summary);
    for (size_t list = 0; list < CLI_LISTS; list++) describe(program->options[list]);
    describe(standard);
    for (size_t list = 0; list < CLI_LISTS; list++) print_footnote(program->options[list]);
    cli_finish();
  }
  if (!strcmp(argument, "--version")) {
    printf("%s %s\n", program->name, CORRUGATE_VERSION);
    cli_finish();
  }
}
