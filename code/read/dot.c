/* Graphviz DOT, parsed by Graphviz's own library: a -> b puts a below b. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "read/reader.h"

static const char *skip_comments(const char *at) {
  for (;;) {
    at += strspn(at, " \t\n");
    const char *end = !strncmp(at, "/*", 2) ? strstr(at + 2, "*/") : NULL;
    if (end)
      at = end + 2;
    else if (*at == '#' || !strncmp(at, "//", 2))
      at += strcspn(at, "\n");
    else
      return at;
  }
}

static bool take_keyword(const char **at, const char *keyword) {
  const size_t length = strlen(keyword);
  if (strncasecmp(*at, keyword, length) != 0 || !strchr(" \t\n{\"/", (*at)[length])) return false;
  *at = skip_comments(*at + length);
  return true;
}

/* [strict] (graph | digraph) [name] { */
bool cg_looks_like_dot(const char *text) {
  const char *at = skip_comments(text);
  take_keyword(&at, "strict");
  if (take_keyword(&at, "digraph")) return strchr(at, '{') != NULL;
  if (!take_keyword(&at, "graph")) return false;
  const char *quote = *at == '"' ? strchr(at + 1, '"') : NULL;
  at = skip_comments(quote ? quote + 1 : at + strcspn(at, " \t\n{"));
  return at[0] == '{' && at[1] != '}' && at[1] != '\'';
}

#ifdef CORRUGATE_NO_DOT

corrugate_status cg_dot_read(char *text, cg_draft *draft, corrugate_graph **graph) {
  (void)text, (void)graph;
  return CG_FAIL(draft->error, CORRUGATE_INVALID, "this build cannot read DOT (WITH_DOT=no)");
}

#else

#include <graphviz/cgraph.h>

static corrugate_status copy_graph(Agraph_t *dot, cg_draft *draft) {
  if (draft->directed && !agisdirected(dot))
    return CG_FAIL(draft->error, CORRUGATE_INVALID,
                   "the DOT graph is undirected; write digraph and ->");
  corrugate_status status = CORRUGATE_OK;
  uint32_t v, w;
  for (Agnode_t *node = agfstnode(dot); node && !status; node = agnxtnode(dot, node)) {
    /* Graphviz keeps no name that begins with %. */
    if (agnameof(node)[0] == '%')
      return CG_FAIL(draft->error, CORRUGATE_INVALID, "a DOT name may not begin with %%");
    status = cg_draft_vertex(draft, agnameof(node), &v);
  }
  for (Agnode_t *node = agfstnode(dot); node && !status; node = agnxtnode(dot, node))
    for (Agedge_t *edge = agfstout(dot, node); edge && !status; edge = agnxtout(dot, edge)) {
      status = cg_draft_vertex(draft, agnameof(node), &v);
      if (!status) status = cg_draft_vertex(draft, agnameof(aghead(edge)), &w);
      if (!status) status = cg_draft_edge(draft, v, w);
    }
  return status;
}

static corrugate_status syntax_error(corrugate_error *error) {
  char *message = aglasterr();
  cg_error_set(error, "DOT: %.*s", message ? (int)strcspn(message, "\n") : 0,
               message ? message : "");
  free(message);
  return CORRUGATE_INVALID;
}

/* The text as Graphviz reads it: a directive that gives the number of the line, and the rest. */
typedef struct {
  const char *directive, *rest;
  size_t line;
} source;

/* Stops after each closing brace: from version 13, Graphviz drops what it reads past a graph. */
static int supply(void *channel, char *buffer, int size) {
  source *from = channel;
  int length = 0;
  while (length < size && *from->directive) buffer[length++] = *from->directive++;
  while (length < size && *from->rest) {
    const char c = *from->rest++;
    buffer[length++] = c;
    if (c == '\n') from->line++;
    if (c == '}') break;
  }
  return length;
}

/* Some versions count lines on from the last file, and others from each graph, unless told. */
static Agraph_t *next_graph(source *from, Agdisc_t *discipline) {
  char directive[32];
  snprintf(directive, sizeof directive, "\n# %zu\n", from->line);
  from->directive = directive;
  Agraph_t *dot = agread(from, discipline);
  from->directive = "";
  return dot;
}

corrugate_status cg_dot_read(char *text, cg_draft *draft, corrugate_graph **graph) {
  if (!*text) return CG_FAIL(draft->error, CORRUGATE_INVALID, "the file is empty");
  source from = {"", text, 1};
  Agiodisc_t input = AgIoDisc;
  Agdisc_t discipline = AgDefaultDisc;
  input.afread = supply;
  discipline.io = &input;

  const agerrlevel_t level = agseterr(AGMAX); /* keep messages, and print none */
  agreseterrors();
  Agraph_t *dot = next_graph(&from, &discipline);
  size_t graphs = dot != NULL;
  for (Agraph_t *more; dot && (more = next_graph(&from, &discipline)); graphs++) agclose(more);

  corrugate_status status = agreseterrors() ? syntax_error(draft->error) : CORRUGATE_OK;
  if (!status && graphs != 1)
    status =
        CG_FAIL(draft->error, CORRUGATE_INVALID, "the file holds %zu DOT graphs, not one", graphs);
  if (!status) status = copy_graph(dot, draft);
  if (!status) status = cg_draft_finish(draft, graph);
  if (dot) agclose(dot);
  agseterr(level);
  return status;
}

#endif
