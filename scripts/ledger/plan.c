/* The plan's steps and sources, by their paths; and the ledger's commands. */
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "ledger.h"

static int by_path(const void *a, const void *b) {
  return strcmp(((const file *)a)->path, ((const file *)b)->path);
}

file *file_at(const char *path) {
  static void *tree;
  file *const *known = tfind(&(file){.path = path}, &tree, by_path);
  if (known) return *known;
  file *f = allocate(sizeof *f);
  f->path = path;
  if (!tsearch(f, &tree, by_path)) fail("ledger: out of memory");
  return f;
}

const char *sum_now(const char *path) {
  file *f = file_at(path);
  if (!f->sum) f->sum = sum_of_file(path);
  return f->sum;
}

words paths_in(const char *list) { return split(text_of("%s", list), ' '); }

static words lines_of(const char *plan, const char *name) {
  char *text = contents(text_of("%s/%s", plan, name), NULL);
  if (!text) fail("ledger: %s/%s cannot be read", plan, name);
  return split(text, '\n');
}

words read_steps(const char *plan) {
  const words rows = lines_of(plan, "steps");
  for (size_t k = 0; k < rows.count; k++) {
    const words cell = split(rows.word[k], '\t'); /* which cuts the row down to its output */
    step *s = file_at(rows.word[k])->maker = allocate(sizeof *s);
    *s = (step){.output = rows.word[k],
                .kind = word_at(cell, 1),
                .cost = strtod(word_at(cell, 2), NULL),
                .inputs = word_at(cell, 3),
                .command = word_at(cell, 4),
                .sources = word_at(cell, 5),
                .inert = word_at(cell, 6)};
  }
  return rows;
}

static void write_source(FILE *out, file *f) {
  size_t size;
  const char *text = contents(f->path, &size), *ending = strrchr(f->path, '.');
  if (!text) fail("%s: cannot be read", f->path);
  f->code = f->sum = sum_of(text, size);
  if (ending && (!strcmp(ending, ".c") || !strcmp(ending, ".h"))) {
    const char *code = code_of(text);
    f->code = sum_of(code, strlen(code));
  }
  fprintf(out, "%s\t%s\t%s\n", f->path, f->sum, f->code);
}

/* They are read once, before anything is compiled. So an edit during a run leaves its steps stale.
 */
void write_sources(const char *plan, words outputs) {
  FILE *out = fopen(text_of("%s/sources", plan), "w");
  for (size_t k = 0; out && k < outputs.count; k++) {
    const step *s = file_at(outputs.word[k])->maker;
    for (char **path = paths_in(text_of("%s %s", s->sources, s->inert)).word; *path; path++)
      if (**path && !file_at(*path)->code) write_source(out, file_at(*path));
  }
  if (!out || ferror(out) || fclose(out)) fail("ledger: cannot write %s/sources", plan);
}

void read_sources(const char *plan) {
  for (char **row = lines_of(plan, "sources").word; *row; row++) {
    const words cell = split(*row, '\t');
    file_at(*row)->sum = word_at(cell, 1);
    file_at(*row)->code = word_at(cell, 2);
  }
}

int main(int argc, char **argv) {
  const char *plan = getenv("PLAN");
  if (argc >= 3 && !strcmp(argv[1], "survey")) {
    const words outputs = read_steps(argv[2]);
    write_sources(argv[2], outputs);
    survey(outputs, (words){(size_t)argc - 3, argv + 3});
  } else if (argc >= 4 && !strcmp(argv[1], "step") && plan) {
    read_steps(plan);
    read_sources(plan);
    if (!file_at(argv[2])->maker) fail("%s: not in the plan", argv[2]);
    perform(plan, file_at(argv[2])->maker, argv + 3);
  } else if (argc == 3 && !strcmp(argv[1], "code") && contents(argv[2], NULL)) {
    fputs(code_of(contents(argv[2], NULL)), stdout);
  } else {
    fail("ledger: see scripts/ledger/ledger.h for its commands");
  }
  if (fflush(stdout) || ferror(stdout)) fail("ledger: cannot write the output");
  return 0;
}
