/* The one way to run a step: COMMAND > OUTPUT.part, a check, and then renames. The record goes
 * last, so an output that it does not describe is never taken for current. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "ledger.h"

static double seconds_now(void) {
  struct timespec time;
  clock_gettime(CLOCK_REALTIME, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static bool is_a(const step *s, const char *kind) { return !strcmp(s->kind, kind); }

static void make_folders_for(const char *path) {
  for (const char *slash = path; (slash = strchr(slash + 1, '/'));)
    mkdir(text_of("%.*s", (int)(slash - path), path), 0777);
}

static void move(const char *from, const char *to) {
  if (rename(from, to)) fail("%s: cannot be written: %s", to, strerror(errno));
}

/* 1. Running a command. However the ledger ends, it takes its unfinished files with it. */

static const char *volatile unfinished[2];

static void remove_unfinished(void) {
  for (int k = 0; k < 2; k++)
    if (unfinished[k]) unlink(unfinished[k]);
}

static void interrupted(int number) {
  remove_unfinished();
  _exit(128 + number);
}

static void guard(const char *output) {
  unfinished[0] = text_of("%s.part", output);
  unfinished[1] = text_of("%s.record.part", output);
  atexit(remove_unfinished);
  for (const int *number = (int[]){SIGINT, SIGTERM, SIGHUP, 0}; *number; number++)
    if (signal(*number, interrupted) == SIG_IGN) signal(*number, SIG_IGN);
}

/* Returns whether it succeeded. A launcher is text for the shell, and goes before the command. */
static bool run(const char *launcher, char **command, const char *output, bool quietly) {
  size_t count = 0;
  while (command[count]) count++;
  if (count == 0) fail("%s: there is no command", output);
  char **launched = allocate((count + 5) * sizeof *launched);
  memcpy(launched, (char *[]){"sh", "-c", text_of("exec %s \"$@\"", launcher), "sh"},
         4 * sizeof *launched);
  memcpy(launched + 4, command, count * sizeof *launched);
  if (*launcher) command = launched;

  unlink(output); /* a process left over from a killed run may still write to the old file */
  const int out = open(output, O_WRONLY | O_CREAT | O_CLOEXEC, 0666),
            null = open("/dev/null", O_RDWR | O_CLOEXEC);
  const pid_t child = out < 0 || null < 0 ? -1 : fork();
  if (child < 0) fail("%s: %s", output, strerror(errno));
  if (child == 0) {
    dup2(null, STDIN_FILENO);
    dup2(out, STDOUT_FILENO);
    if (quietly) dup2(null, STDERR_FILENO);
    execvp(command[0], command);
    perror(command[0]);
    _exit(127);
  }
  int status;
  const bool succeeded = waitpid(child, &status, 0) == child && status == 0;
  close(null);
  return close(out) == 0 && succeeded;
}

/* 2. Checking what it wrote. Each returns the fault, or NULL. */

/* A shard, first-count.tsv, is whole if merging it alone gives it back. */
static const char *fault_of_shard(const step *s, const char *path) {
  const words range = split(split(text_of("%s", strrchr(s->output, '/') + 1), '.').word[0], '-');
  const words merge = paths_in(text_of("%s/corrugate-merge --first %s --samples %s %s",
                                       setting("BIN"), word_at(range, 0), word_at(range, 1), path));
  const bool whole = run("", merge.word, unfinished[1], true) &&
                     !strcmp(sum_of_file(unfinished[1]), sum_of_file(path));
  return whole ? NULL : text_of("it is not one whole table of %s samples", word_at(range, 1));
}

static const char *fault_of_table(char *text) {
  size_t width = 0;
  for (char **line = split(text, '\n').word; *line; line++) {
    if (**line == '#') continue;
    size_t cells = 1;
    for (const char *c = *line; *c; c++) cells += *c == '\t';
    if (width && cells != width) return "its rows differ in length";
    width = cells;
  }
  return NULL;
}

static const char *fault_of_pdf(const char *bytes, size_t size) {
  for (size_t at = size > 32 ? size - 32 : 0; at < size; at++)
    if (!strncmp(bytes + at, "%%EOF", 5)) return NULL;
  return "it is not a whole PDF";
}

static const char *fault_of(const step *s, const char *path) {
  size_t size;
  char *bytes = contents(path, &size);
  const char *ending = strrchr(s->output, '.');
  if (!bytes || size == 0) return "it is empty";
  if (is_a(s, "shard")) return fault_of_shard(s, path);
  if (ending && !strcmp(ending, ".tsv")) return fault_of_table(bytes);
  return ending && !strcmp(ending, ".pdf") ? fault_of_pdf(bytes, size) : NULL;
}

/* 3. The attic files a shard under what made it, so that going back to an old seed is free. */

static const char *place_in_attic(const step *s, char *record) {
  char *made_by;
  FILE *out = gather(&made_by);
  for (char **line = split(record, '\n').word; *line; line++) {
    if (!strncmp(*line, "command\t", 8) || !strncmp(*line, "input\t", 6) ||
        !strncmp(*line, "flags\t", 6))
      fprintf(out, "%s\n", *line);
    const words cell = split(*line, '\t');
    if (!strcmp(*line, "source") && strcmp(word_at(cell, 3), "-") != 0)
      fprintf(out, "%s %s\n", word_at(cell, 2), word_at(cell, cell.count > 3 ? 3 : 1));
  }
  fclose(out);
  const int folder = (int)(strrchr(s->output, '/') - s->output);
  return text_of("%.*s/attic/%s", folder, s->output, sum_of(made_by, strlen(made_by)));
}

/* The record of a file that has the bytes which it describes, or NULL. */
static char *record_if_intact(const char *path) {
  char *record = contents(text_of("%s.record", path), NULL);
  const char *beginning = text_of("output\t%s\t", sum_of_file(path));
  return record && !strncmp(record, beginning, strlen(beginning)) ? record : NULL;
}

static void move_with_record(const char *from, const char *to) {
  make_folders_for(to);
  move(text_of("%s.record", from), text_of("%s.record", to));
  move(from, to);
}

/* Puts the present shard away, and returns whether the wanted one was there to take back. */
static bool swap_with_attic(const step *s) {
  char *present = record_if_intact(s->output);
  if (present) move_with_record(s->output, place_in_attic(s, present));
  const char *wanted = place_in_attic(s, signature(s));
  if (!record_if_intact(wanted)) return false;
  move_with_record(wanted, s->output);
  return true;
}

/* 4. PLAN/progress begins with the time at which the run started, and the cost of the shards that
 * it may have to make. Each then adds its cost, and that again if it had to be made. */

static void report(const char *plan, const step *s, bool made, const char *news) {
  FILE *log = fopen(text_of("%s/progress", plan), "a+");
  if (!log) fail("%s/progress: %s", plan, strerror(errno));
  if (is_a(s, "shard")) fprintf(log, "%.0f %.0f\n", s->cost, made ? s->cost : 0);
  fclose(log);
  if (!news || is_a(s, "graph")) return;

  char *numbers = contents(text_of("%s/progress", plan), NULL);
  const double started = strtod(numbers, &numbers), total = strtod(numbers, &numbers);
  double left = total, done = 0;
  for (double cost; (cost = strtod(numbers, &numbers)) > 0; left -= cost)
    done += strtod(numbers, &numbers);
  printf("[%3d%%", left > 0 ? (int)(100 * (total - left) / total) : 100);
  /* The first fiftieth says too little about the rest. */
  if (1000 * left > total && 50 * done > left) {
    const long seconds = (long)((seconds_now() - started) * left / done);
    printf(", %ld:%02ld left", seconds / 60, seconds % 60);
  }
  printf("] %s: %s\n", s->output, news);
  fflush(stdout);
}

/* 5. The step. */

/* A command may have a seed of its own. */
static const char *seed_of(const step *s) {
  const char *own = strstr(s->command, " --seed");
  return own ? text_of("%.*s", (int)strcspn(own + 8, " "), own + 8) : setting("SEED");
}

static void write_record(const char *plan, const step *s, const char *signed_as,
                         const char *launcher, double seconds) {
  const char *toolchain = contents(text_of("%s/toolchain", plan), NULL);
  FILE *out = fopen(unfinished[1], "w");
  if (!out || !toolchain) fail("%s: cannot be recorded: %s", s->output, strerror(errno));
  char ended[32];
  strftime(ended, sizeof ended, "%Y-%m-%dT%H:%M:%S+00:00", gmtime(&(time_t){time(NULL)}));
  fprintf(out, "output\t%s\t%s\n%s", sum_of_file(unfinished[0]), s->output, signed_as);
  fprintf(out, "parameters\t%s\nseed\t%s\nlauncher\t%s\nmilliseconds\t%.0f\nended\t%s\n%s",
          setting("SETTINGS"), seed_of(s), launcher, 1000 * seconds, ended, toolchain);
  if (ferror(out) || fclose(out)) fail("%s: cannot be recorded: %s", s->output, strerror(errno));
  move(unfinished[0], s->output);
  move(unfinished[1], text_of("%s.record", s->output));
}

/* After a merge has failed: samples again any shard that is damaged although its record fits it.
 * Returns whether there was one. */
static bool mend(const char *plan, const step *dataset) {
  bool mended = false;
  for (char **path = paths_in(dataset->inputs).word; *path; path++) {
    const step *shard = file_at(*path)->maker;
    const char *fault = fault_of(shard, *path);
    if (!fault) continue;
    fprintf(stderr, "%s: damaged (%s), so it is sampled again\n", *path, fault);
    remove_unfinished();
    unlink(text_of("%s.record", *path));
    perform(plan, shard, paths_in(shard->command).word);
    file_at(*path)->sum = NULL;
    mended = true;
  }
  return mended;
}

void perform(const char *plan, const step *s, char **command) {
  const char *reason = why_not_current(s);
  if (!reason || (is_a(s, "shard") && swap_with_attic(s))) {
    report(plan, s, false, reason ? "taken back from an earlier run" : NULL);
    return;
  }
  const char *signed_as = signature(s), *launcher = is_a(s, "shard") ? setting("RUN") : "";
  setenv("CORRUGATE_QUIET", "1", 1);
  make_folders_for(s->output);

  /* A launcher gets a second try, and so does a merge whose shards were mended. */
  for (int tries = 1;; tries++) {
    guard(s->output);
    const double start = seconds_now();
    if (!run(launcher, command, unfinished[0], false)) {
      if (tries > 1 || !is_a(s, "dataset") || !mend(plan, s))
        fail("%s: not made, because this failed: %s%s%s", s->output, launcher, *launcher ? " " : "",
             s->command);
      signed_as = signature(s);
      continue;
    }
    const double seconds = seconds_now() - start;
    const char *fault = fault_of(s, unfinished[0]);
    if (!fault) {
      write_record(plan, s, signed_as, launcher, seconds);
      break;
    }
    if (!*launcher) fail("%s: not made, because %s", s->output, fault);
    if (tries > 1)
      fail("%s: not made, because %s. RUN must start its command once, and add nothing to its "
           "output: give srun -n1.",
           s->output, fault);
    fprintf(stderr, "%s: %s; trying once more\n", s->output, fault);
  }
  report(plan, s, true, strcmp(reason, "not made yet") ? text_of("remade (%s)", reason) : "made");
}
