# Reads NETS, and leaves those that have a gamma, with places for the figure's labels. Of many nets,
# only the highest and the lowest at each whole coordination get one.

function is_labelled(k,    z) {
  z = int(coordination[k] + 0.5)
  return nets <= MOST_LABELS || k == highest[z] || k == lowest[z]
}

# From the highest down, each label goes below those that are near it, and so clear of the tree.
function place_labels(    k, j, order, count, gap, near) {
  for (k = 1; k <= nets; k++) {
    if (!is_labelled(k)) continue
    for (j = ++count; j > 1 && gamma[order[j - 1]] < gamma[k]; j--) order[j] = order[j - 1]
    order[j] = k
  }
  gap = (gamma[order[1]] - gamma[order[count]] + 0.05) / 26
  near = (most - least + 2) / 7
  for (k = 1; k <= count; k++) {
    label[order[k]] = gamma[order[k]] - gap / 2
    for (j = 1; j < k; j++)
      if (abs(coordination[order[j]] - coordination[order[k]]) < near && label[order[j]] - gap < label[order[k]])
        label[order[k]] = label[order[j]] - gap
  }
}

BEGIN { MOST_LABELS = 30 }
cell("gamma") != "nan" {
  name[++nets] = cell("net")
  gamma[nets] = cell("gamma") + 0
  z = coordination[nets] = cell("coordination") + 0
  if (nets == 1 || z < least) least = z
  if (nets == 1 || z > most) most = z
  z = int(z + 0.5)
  if (!(z in highest) || gamma[nets] > gamma[highest[z]]) highest[z] = nets
  if (!(z in lowest) || gamma[nets] < gamma[lowest[z]]) lowest[z] = nets
}

END {
  place_labels()
  head("atlas", "# column label: the height of its label, or NaN\nnet\tcoordination\tgamma\tlabel")
  for (k = 1; k <= nets; k++) printf "%s\t%s\t%.9f\t%s\n", name[k], coordination[k], gamma[k], k in label ? label[k] : "NaN"
  if (!nets) print "none", 2, "NaN", "NaN"
}
