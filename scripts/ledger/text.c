/* Texts, files and their checksums. */
#include <nettle/sha2.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "ledger.h"

void fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  exit(1);
}

void *allocate(size_t bytes) {
  void *memory = calloc(1, bytes);
  if (!memory) fail("ledger: out of memory");
  return memory;
}

FILE *gather(char **text) {
  static size_t size;
  FILE *stream = open_memstream(text, &size);
  if (!stream) fail("ledger: out of memory");
  return stream;
}

char *text_of(const char *format, ...) {
  char *text;
  FILE *stream = gather(&text);
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stream, format, arguments);
  va_end(arguments);
  fclose(stream);
  return text;
}

char *contents(const char *path, size_t *size) {
  FILE *stream = fopen(path, "rb");
  if (!stream) return NULL;
  char *text, block[1 << 16];
  size_t total = 0;
  FILE *copy = gather(&text);
  for (size_t got; (got = fread(block, 1, sizeof block, stream)) > 0; total += got)
    fwrite(block, 1, got, copy);
  if (ferror(stream) || ferror(copy) || fclose(copy)) fail("%s: cannot be read", path);
  fclose(stream);
  if (size) *size = total;
  return text;
}

words split(char *text, char separator) {
  size_t most = 2;
  for (const char *c = text; (c = strchr(c, separator)); c++) most++;
  words list = {0, allocate(most * sizeof(char *))};
  for (char *end; *text; text = end + 1) {
    list.word[list.count++] = text;
    end = strchr(text, separator);
    if (!end) break;
    *end = '\0';
  }
  return list;
}

char *word_at(words list, size_t k) { return k < list.count ? list.word[k] : ""; }

const char *sum_of(const char *bytes, size_t size) {
  struct sha256_ctx state;
  uint8_t digest[SHA256_DIGEST_SIZE];
  sha256_init(&state);
  sha256_update(&state, size, (const uint8_t *)bytes);
  sha256_digest(&state, sizeof digest, digest);
  char *hex = allocate(2 * sizeof digest + 1);
  for (size_t k = 0; k < sizeof digest; k++) snprintf(hex + 2 * k, 3, "%02x", digest[k]);
  return hex;
}

const char *sum_of_file(const char *path) {
  size_t size;
  char *bytes = contents(path, &size);
  const char *sum = bytes ? sum_of(bytes, size) : "";
  free(bytes);
  return sum;
}

const char *setting(const char *name) {
  const char *value = getenv(name);
  return value ? value : "";
}
