package org.transitplan.solvers.school.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The paper's crossover and mutations, on permutations. */
final class Operators {
  private Operators() {}

  /** Keeps the genes of one parent between two points, and the rest in the other's order. */
  static int[] crossover(int[] one, int[] other, SplittableRandom random) {
    int first = random.nextInt(one.length);
    int end = random.nextInt(first, one.length) + 1;
    boolean[] kept = new boolean[one.length];
    for (int i = first; i < end; i++) {
      kept[one[i]] = true;
    }
    int[] child = one.clone();
    int at = 0;
    for (int gene : other) {
      if (!kept[gene]) {
        at = at == first ? end : at;
        child[at++] = gene;
      }
    }
    return child;
  }

  /** Swaps two genes, reverses a stretch or moves a gene, each as likely. */
  static int[] mutated(int[] chromosome, SplittableRandom random) {
    List<Integer> genes = new ArrayList<>(Arrays.stream(chromosome).boxed().toList());
    int one = random.nextInt(genes.size());
    int other = random.nextInt(genes.size());
    switch (random.nextInt(3)) {
      case 0 -> Collections.swap(genes, one, other);
      case 1 -> Collections.reverse(genes.subList(Math.min(one, other), Math.max(one, other) + 1));
      default -> genes.add(other, genes.remove(one));
    }
    return genes.stream().mapToInt(Integer::intValue).toArray();
  }

  static int[] shuffled(int length, SplittableRandom random) {
    int[] genes = new int[length];
    for (int i = 0; i < length; i++) {
      int at = random.nextInt(i + 1);
      genes[i] = genes[at];
      genes[at] = i;
    }
    return genes;
  }
}
